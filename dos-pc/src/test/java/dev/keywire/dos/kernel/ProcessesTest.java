package dev.keywire.dos.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from Microsoft's description of the MS-DOS 2.0 system calls, and source. */
class ProcessesTest {
  private static final String RUN_CHILD =
      """
      call shrink
      point word [buffer + 2], 3, ' hi', 13
      mov [buffer + 4], cs
      mov bx, buffer
      point dx, 'child.com'
      dos 4B00h
      try 4D00h
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"c3, 0", "cd20, 0", "b400cd21, 0", "b82a4ccd21, 42", "b8ff4ccd21, 255"})
  void everyWayOutGivesItsExitCode(String code, int exitCode) throws Exception {
    byte[] program = HexFormat.of().parseHex(code);
    assertThat(new DosSession(folder, program).exitCode()).isEqualTo(exitCode);
  }

  @Test
  void thePrefixHoldsTheArgumentsAndTheEnvironmentThePath() throws Exception {
    String code =
        """
        showb [80h]
        mov byte [8Ah], 0
        mov si, 82h
        call show_text
        mov ds, [2Ch]
        xor si, si
        find: inc si
        cmp word [si], 0
        jne find
        add si, 4
        call show_text
        """;
    assertThat(DosSession.of(folder, code, "One", "/two").output())
        .isEqualTo("0009 One /two C:\\TEST.COM");
  }

  @Test
  void aChildGetsItsArgumentsAndGivesItsExitCode() throws Exception {
    Files.write(folder.resolve("CHILD.COM"), DosSession.assemble("show [82h] \n dos 4C07h"));
    assertThat(DosSession.of(folder, RUN_CHILD).output()).isEqualTo("6968 0007");
  }

  @Test
  void aResidentChildKeepsItsMemoryAndItsVector() throws Exception {
    String child =
        """
        point dx, 0B8h, 34h, 12h, 0CFh ; MOV AX,1234h; IRET
        dos 2560h
        mov dx, 100h
        dos 3105h
        """;
    Files.write(folder.resolve("CHILD.COM"), DosSession.assemble(child));
    String parent =
        """
        mov bx, 100h
        dos 4800h
        mov es, ax
        xor di, di
        mov cx, 1000h
        rep stosb
        int 60h
        show ax
        """;
    assertThat(DosSession.of(folder, RUN_CHILD + parent).output()).isEqualTo("0305 1234");
  }

  @Test
  void int20EndsThePrefixAtCsAsDebugExpects() throws Exception {
    String code =
        """
        mov dx, back
        dos 2522h
        mov dx, cs
        add dx, 1000h
        dos 2600h
        push dx
        xor ax, ax
        push ax
        retf
        back: dos 4C09h
        """;
    assertThat(DosSession.of(folder, code).exitCode()).isEqualTo(9);
  }

  @Test
  void memoryIsGivenTakenBackAndJoined() throws Exception {
    String code =
        """
        mov bx, 1
        try 4800h
        call shrink
        mov bx, -1
        dos 4800h
        mov si, bx
        mov bx, 10h
        dos 4800h
        mov es, ax
        mov bx, -1
        dos 4800h
        sub bx, si
        show bx
        dos 4900h
        mov bx, -1
        dos 4800h
        sub bx, si
        show bx
        mov ax, 5000h
        mov es, ax
        try 4900h
        """;
    assertThat(DosSession.of(folder, code).output()).isEqualTo("!0008 FFEF 0000 !0009");
  }

  @Test
  void aDivisionByZeroEndsTheProgram() throws Exception {
    assertThat(DosSession.of(folder, "xor bl, bl \n div bl").output()).isEqualTo("Divide overflow");
  }
}
