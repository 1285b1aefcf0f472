package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.CpuModel.I80286;
import static dev.keywire.dos.cpu.CpuModel.I8088;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.AluLoop;
import dev.keywire.testing.Tools;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeping decoded instructions must never show: what runs is what memory holds. */
class CodeCacheTest {
  /** Unpatched, the routine gives 0110h. It lies at 1000:0100, which is also linear 10100h. */
  private static final String PATCHED_ROUTINE =
      """
              cpu 8086
              push cs
              pop ds
              call routine
              call routine
              %s
              call routine
              hlt
              times 100h - ($ - $$) nop
      routine:
              xor bx, bx
      first:  add bx, 0100h
      branch: jnz last
              inc bx
      last:   mov word [es:9000h], 0010h
              add bx, [es:9000h]
              ret
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nothing            | nop                                                   | 0110
          an operation       | mov byte [first + 1], 0EBh                            | FF10
          a length           | mov byte [first], 83h; mov byte [first + 3], 43h      | 0011
          a jump's distance  | dec byte [branch + 1]                                 | 0111
          a prefix           | mov byte [last], 3Eh; mov byte [es:9000h], 7          | 0107
          the seventh byte   | mov byte [last + 6], 2                                | 0310
          by half of a word  | mov word [routine - 1], 8900h                         | 0220
          twice              | inc byte [first + 2]; call routine; inc byte [first + 2] | 0112
          by a push          | push cs; pop ss; mov sp, first + 4; push cs; mov sp, 80h | 1010
          by a string        | push cs; pop es; mov di, first + 2; mov al, 3; stosb  | 0113
          by another segment | mov ax, 1010h; mov ds, ax; mov byte [4], 5            | 0115
          """)
  void aPatchTakesEffectInCodeThatHasRun(String what, String patch, String result) {
    byte[] code = Tools.nasm(PATCHED_ROUTINE.formatted(patch.replace(';', '\n')));

    for (CpuModel model : CpuModel.values()) {
      assertThat(BareCpu.running(model, code).runToHalt().registers.bx())
          .as("%s on the %s", what, model)
          .isEqualTo(HexFormat.fromHexDigits(result));
    }
  }

  @Test
  void aWriteThatWrapsAt1MibReachesCode() {
    // At 0000:0500, twice: ADD AX, n; INC BYTE [FFFF:0511], which is n
    BareCpu bare = BareCpu.running(I8088, "B9 02 00 EA 00 05 00 00");
    bare.memory.write(0x500, HexFormat.of().parseHex("050100FE061105E2F7F4"));
    bare.registers.setDs(0xFFFF);

    assertThat(bare.runToHalt().registers.ax()).isEqualTo(3);
  }

  @Test
  void aHotLoopCanChangeItsVeryNextInstruction() {
    // Ten times: MOV [CS:n], CL; ADD AX, n
    String code = "B9 0A 00 2E 88 0E 09 00 05 00 00 E2 F6 F4";

    assertThat(BareCpu.running(I80286, code).runToHalt().registers.ax()).isEqualTo(55);
  }

  @Test
  void theBenchmarksLoopGivesItsChecksum() {
    BareCpu bare = BareCpu.running(I80286, AluLoop.code());
    bare.memory.write8(BareCpu.CODE, AluLoop.code().length, 0xF4);
    bare.cpu.runUntil(10L * AluLoop.INSTRUCTIONS);

    assertThat(bare.cpu.isHalted()).isTrue();
    assertThat(bare.registers.dx()).isEqualTo(AluLoop.CHECKSUM);
  }

  @ParameterizedTest
  @EnumSource
  void aLoopThatChangesItselfRunsAsChanged(CpuModel model) {
    // Ten times: ADD AX, n; INC BYTE [CS:n]
    String code = "B9 0A 00 05 01 00 2E FE 06 04 00 E2 F6 F4";

    assertThat(BareCpu.running(model, code).runToHalt().registers.ax()).isEqualTo(55);
  }

  @Test
  void codeLoadedOverOtherCodeReplacesIt() {
    BareCpu bare = BareCpu.running(I80286, "40 90 90 90 90 90 90 90 90 EB F5").runToHalt();
    bare.memory.write8(BareCpu.CODE, 0, 0x43);
    int before = bare.registers.ax();

    assertThat(bare.runToHalt().registers.bx()).isGreaterThan(1000);
    assertThat(bare.registers.ax()).isEqualTo(before);
  }

  @Test
  void codeAtAddressesThatShareACacheSlotIsKeptApart() {
    // INC AX; JMP 6000:0000, where INC BX; JMP 1000:0000
    BareCpu bare = BareCpu.running(I80286, "40 EA 00 00 00 60");
    bare.memory.write(0x6000, 0, new byte[] {0x43, (byte) 0xEA, 0, 0, 0, 0x10});
    bare.runToHalt();

    assertThat(bare.registers.bx()).isGreaterThan(1000);
    assertThat(bare.registers.ax() - bare.registers.bx()).isBetween(0, 1);
  }

  @Test
  void codeAboveTheFirstMebibyteFollowsTheA20Gate() {
    BareCpu bare = BareCpu.running(I80286, "EA 10 05 FF FF");
    bare.memory.write(0x10_0500, new byte[] {(byte) 0xB0, 1, (byte) 0xEB, (byte) 0xFC});
    bare.memory.write(0x500, new byte[] {(byte) 0xB0, 2, (byte) 0xEB, (byte) 0xFC});

    assertThat(bare.runToHalt().registers.al()).isEqualTo(1);
    bare.memory.setA20(false);
    assertThat(bare.runToHalt().registers.al()).isEqualTo(2);
  }
}
