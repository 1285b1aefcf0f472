package dev.keywire.dos.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.bus.Nanos;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from Microsoft's description of the MS-DOS 2.0 system calls. */
class ConsoleTest {
  private static final String READ_LINE =
      """
      mov byte [buffer], 6
      mov dx, buffer
      dos 0A00h
      mov dl, 10
      dos 0200h
      showb [buffer + 1]
      mov bl, [buffer + 1]
      mov bh, 0
      mov byte [buffer + 2 + bx], 0
      mov si, buffer + 2
      call show_text
      """;

  @TempDir Path folder;

  @Test
  void onlyFunction1Echoes() throws Exception {
    String code = "try 0100h \n try 0700h \n try 0800h";
    assertThat(DosSession.of(folder, code).type("aB3").output()).isEqualTo("a0161 0742 0833");
  }

  @Test
  void aFunctionKeyIsAZeroAndThenItsScanCode() throws Exception {
    assertThat(DosSession.of(folder, "try 0800h \n".repeat(4)).type("{F1}{ArrowUp}").output())
        .isEqualTo("0800 083B 0800 0848");
  }

  @Test
  void pollingLeavesTheKeyForTheRead() throws Exception {
    String code =
        """
        try 0B00h
        idle: dos 0B00h
        test al, al
        jz idle
        mov dl, 0FFh
        try 0600h
        try 0600h
        """;
    assertThat(DosSession.of(folder, code).type("x").output()).isEqualTo("0B00 0678 0600");
  }

  @ParameterizedTest
  @CsvSource({
    "abc{Enter}, 0003 abc",
    "abx{Backspace}c{Enter}, 0003 abc",
    "wrong{Escape}ok{Enter}, 0002 ok",
    "abcdefgh{Enter}, 0005 abcde",
    "{Backspace}{Enter}, 0000"
  })
  void aLineIsEditedWithinItsBuffer(String typed, String stored) throws Exception {
    assertThat(DosSession.of(folder, READ_LINE).type(typed).output()).endsWith(stored);
  }

  @Test
  void handle0GivesALineInPartsWithItsLineBreak() throws Exception {
    String code =
        """
        xor bx, bx
        mov cx, 3
        mov dx, buffer
        try 3F00h
        try 3F00h
        show [buffer]
        try 3F00h
        """;
    assertThat(DosSession.of(folder, code).type("abc{Enter}{F6}{Enter}").output())
        .isEqualTo("abc\n0003 0002 0A0D ^Z\n0000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{ControlLeft+KeyC}", "{ControlLeft+Pause}"})
  void aBreakEndsTheProgram(String keys) throws Exception {
    assertThat(DosSession.of(folder, "try 0800h").type(keys).output()).isEqualTo("^C");
  }

  @Test
  void aBreakHandlerThatReturnsRestartsTheCall() throws Exception {
    String code = "point dx, 0CFh \n dos 2523h \n try 0800h";
    assertThat(DosSession.of(folder, code).type("{ControlLeft+KeyC}k").output())
        .isEqualTo("^C\n086B");
  }

  @Test
  void tabsStopAtEveryEighthColumn() throws Exception {
    assertThat(DosSession.of(folder, "point dx, 'ab', 9, 'c$' \n dos 0900h").output())
        .isEqualTo("ab      c");
  }

  @Test
  void aThousandMixedCharactersReachASlowProgramInOrder() throws Exception {
    StringBuilder text = new StringBuilder();
    new Random(1).ints(1000, ' ', '~' + 1).forEach(text::appendCodePoint);
    // Three timer ticks for each character is several times slower than the typing.
    String code =
        """
        point dx, 'GOT.TXT'
        xor cx, cx
        dos 3C00h
        mov bx, ax
        mov si, 1000
        next: dos 0800h
        mov [buffer], al
        mov cx, 1
        mov dx, buffer
        dos 4000h
        mov cx, 3
        slow: push cx
        mov ah, 0
        int 1Ah
        mov di, dx
        tick: hlt
        mov ah, 0
        int 1Ah
        cmp dx, di
        je tick
        pop cx
        loop slow
        dec si
        jnz next
        """;
    DosSession session =
        DosSession.of(folder, code).type("{CapsLock}" + text.toString().replace("{", "{{"));
    session.pc.runUntil(200 * Nanos.SECOND);
    assertThat(session.exitCode()).isZero();
    assertThat(folder.resolve("GOT.TXT")).hasContent(text.toString());
  }
}
