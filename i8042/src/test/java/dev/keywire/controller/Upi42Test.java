package dev.keywire.controller;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.TestFirmware;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The instructions, against the opcodes, cycle counts and rules of Intel's manual. */
class Upi42Test {
  private final DataBusBuffer buffer = new DataBusBuffer();

  /** Each program ends with OUT DBB,A, which is added here, and {@code end} is its address. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ADD                   | 23 3A BA C7 6A                         | 01 | 5
          ADD sets both carries | 23 3A 03 C7 C7                         | C8 | 5
          ADD clears both       | 23 FF D7 27 03 01 C7                   | 3F | 7
          ADDC                  | A7 23 0F 13 01                         | 11 | 5
          ADDC from memory      | B8 40 B0 05 A7 70 7F                   | 06 | 7
          ANL ORL XRL           | 23 F0 53 3C 43 01 D3 FF                | CE | 8
          the same on registers | BD 0F BE 30 23 3C 5D 4E DD             | 33 | 9
          INC and DEC wrap      | 07 17 17 CB 1B 1B 6B                   | 02 | 7
          INC through R1        | B9 FF 11 11 F1                         | 02 | 5
          CLR CPL               | 23 55 27 37                            | FF | 4
          DA                    | 23 9B 57                               | 01 | 3
          DA sets the carry     | 23 9B 57 27 F7                         | 01 | 5
          DA after a half carry | 23 19 03 28 57                         | 47 | 5
          DA keeps the carry    | 23 90 03 90 57 F7                      | 01 | 6
          SWAP                  | 23 1E 47                               | E1 | 3
          RL                    | 23 B1 E7                               | 63 | 3
          RLC                   | 23 B1 F7 F7                            | C5 | 4
          RR                    | 23 B1 77                               | D8 | 3
          RRC                   | 23 B1 67 67                            | AC | 4
          XCH                   | BF 12 23 34 2F 6F                      | 46 | 6
          XCHD                  | B8 40 B0 12 23 34 30 60                | 46 | 8
          bank 1 is at 24       | D5 BF 77 C5 B8 1F F0                   | 77 | 7
          MOVP                  | 04 go @020 5A go: 23 20 A3             | 5A | 6
          MOVP3                 | 04 go @320 5A @010 go: 23 20 E3        | 5A | 6
          MOVP at a page's end  | 23 20 04 FF @120 5A @0FF A3            | 5A | 6
          JMP to page 7         | E4 10 @710 17                          | 01 | 3
          JMPP                  | 23 20 B3 @020 end @030                 | 20 | 4
          a jump at a page's end | 04 FF @0FF C6 10 @110 17              | 01 | 5
          CALL and RET          | 54 00 04 end @200 C7 83 @010           | 09 | 7
          the stack is at 8     | A7 54 00 @200 B8 09 F0                 | 80 | 6
          RET keeps the flags   | 14 sub C7 04 end sub: A7 83            | 88 | 8
          RETR restores them    | 14 sub C7 04 end sub: A7 D5 95 93      | 08 | 10
          DJNZ                  | BA 03 loop: 17 EA loop                 | 03 | 11
          JC JNC                | F6 end 17 A7 E6 end 17 F6 end 17       | 02 | 9
          JZ JNZ                | 96 end 17 C6 end 17 96 end 17          | 02 | 8
          JB                    | 23 20 92 end D2 end B2 on 27 on: 17    | 21 | 9
          JF0                   | B6 end 95 B6 on 27 on: 17 85 B6 end 17 | 02 | 10
          JF1                   | 76 end B5 76 on 27 on: 17 A5 76 end 17 | 02 | 10
          the timer ticks in 32 | 55 BA 2F loop: EA loop 42              | 03 | 98
          STOP TCNT             | 23 07 62 55 65 BA 20 loop: EA loop 42  | 07 | 72
          JTF clears its flag   | 37 62 55 wait: 16 on 04 wait on: 16 end 27 | 00 | 40
          a 0 on a port reads 0 | 99 F0 89 01 09                         | F1 | 6
          MOVD with no expander | 23 F5 3C 0A                            | F5 | 6
          MOVD reads nothing    | 0D                                     | 0F | 2
          EN FLAGS              | F5 0A                                  | EF | 3
          EN DMA                | E5 9A 00 0A                            | 80 | 5
          an unknown opcode     | 01 17                                  | 01 | 2
          """)
  void gives(String name, String program, String result, int cycles) {
    Upi42 processor = load(program + " end: 02");

    assertThat(runToOutput(processor)).as("cycles").isEqualTo(cycles);
    assertThat(processor.now.a).isEqualTo(Integer.parseInt(result, 16));
  }

  @Test
  void onlyTheOpcodesThatIntelListsHaveAMeaning() {
    assertThat(
            IntStream.range(0, 256)
                .filter(opcode -> UpiInstruction.of(opcode) == UpiInstruction.NOP))
        .containsExactly(
            0x00, 0x01, 0x06, 0x08, 0x0B, 0x33, 0x38, 0x3B, 0x63, 0x66, 0x73, 0x75, 0x80, 0x81,
            0x82, 0x87, 0x88, 0x8B, 0x91, 0x98, 0x9B, 0xA2, 0xA6, 0xB7, 0xC0, 0xC1, 0xC2, 0xC3,
            0xE0, 0xE1, 0xE2, 0xF3);
  }

  @Test
  void aWriteInterruptsAheadOfTheTimerAndNeitherNests() {
    Upi42 processor =
        load(
            """
            04 start @003 04 input @007 04 timer
            start: 37 62 25 55 05 idle: 04 idle
            input: BA 40 slow: EA slow 22 93
            timer: 02
            """);
    for (int cycles = 0; cycles < 10; ) {
      cycles += processor.run();
    }
    buffer.putInput(0x42, false);

    assertThat(runToOutput(processor)).isEqualTo(2 + 2 + 2 + 128 + 1 + 2 + 2 + 2);
    assertThat(processor.now.a).isEqualTo(0x42);
  }

  @Test
  void disablingTheTimersInterruptDropsOneThatIsPending() {
    Upi42 processor =
        load(
            "04 start @003 04 input @007 27 02 start: 37 62 25 55 05 02 input: BA 40 slow: EA slow 22 35 25 93");
    buffer.putInput(0x42, false);
    while (buffer.has(DataBusBuffer.INPUT_FULL)) {
      processor.run();
    }
    runToOutput(processor);

    assertThat(processor.now.a).isEqualTo(0x42);
  }

  @Test
  void theCounterCountsTheFallsOfT1() {
    Upi42 processor = load("45 wait: D6 wait 42 02");
    processor.run();
    for (int fallen : new int[] {2, 1, 3, 2}) {
      processor.testInputsFell(fallen);
    }
    buffer.putInput(0, false);
    runToOutput(processor);

    assertThat(processor.now.a).isEqualTo(3);
  }

  @Test
  void theStatusHasTheFlagsAndTheAccumulatorsHighNibble() {
    Upi42 processor = load("95 23 AB 90 02");
    buffer.putInput(0, true);
    runToOutput(processor);
    processor.run();

    assertThat(buffer.status()).isEqualTo(0xAF);
    assertThat(buffer.output()).isEqualTo(0xAB);
  }

  @Test
  void anEightyFortyOnesRomRepeatsInTheUpperHalf() {
    byte[] small = Arrays.copyOf(TestFirmware.assemble("84 10 @010 17 02"), 1024);
    Upi42 processor = new Upi42(new ControllerRom(small), buffer);
    runToOutput(processor);

    assertThat(processor.now.a).isOne();
  }

  private Upi42 load(String program) {
    Upi42 processor = new Upi42(new ControllerRom(TestFirmware.assemble(program)), buffer);
    processor.setInputs(0xFF, 3);
    return processor;
  }

  /** Returns the cycles until OUT DBB,A is next. */
  private static int runToOutput(Upi42 processor) {
    int cycles = 0;
    while (processor.next() != UpiInstruction.OUT_DBB) {
      cycles += processor.run();
      assertThat(cycles).isLessThan(1000);
    }
    return cycles;
  }
}
