package dev.keywire.controller;

import dev.keywire.controller.Job.Then;

/** The commands of IBM's AT firmware: the shared ones and the diagnostic dump. */
final class AtCommands {
  private static final int DUMPED_RAM = 16;
  private static final int DUMPED_VALUES = DUMPED_RAM + 4;
  private static final int CODES_PER_VALUE = 3;
  private static final int DUMP_CYCLES = 33_000;
  private static final int SPACE = 0x39;

  /** The set 1 make codes of 0 to 9 and A to F. */
  private static final int[] HEX_DIGITS = {
    0x0B, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x09, 0x0A, 0x1E, 0x30, 0x2E, 0x20, 0x12, 0x21
  };

  // Of the processor's status word, only the bit that is always 1 and the system flag are modelled.
  private static final int STATUS_WORD_FIXED = 0x08;
  private static final int STATUS_WORD_SYSTEM_FLAG = 0x20;

  private AtCommands() {}

  static Then run(Chip chip, Job job) {
    return job.code == 0xAC ? dump(chip, job) : IbmCommands.run(chip, job);
  }

  private static Then dump(Chip chip, Job job) {
    if (job.stage == 0) {
      return job.pause(chip.cycles.reply());
    }
    int position = job.stage - 1;
    int value = dumpedValue(chip, position / CODES_PER_VALUE);
    chip.store(
        switch (position % CODES_PER_VALUE) {
          case 0 -> HEX_DIGITS[value >> 4];
          case 1 -> HEX_DIGITS[value & 0x0F];
          default -> SPACE;
        });
    return job.stage < DUMPED_VALUES * CODES_PER_VALUE
        ? job.pauseUnlessWritten(DUMP_CYCLES)
        : Then.FINISH;
  }

  private static int dumpedValue(Chip chip, int index) {
    return switch (index - DUMPED_RAM) {
      case 0 -> chip.readInputPort();
      case 1 -> chip.readOutputPort();
      case 2 -> chip.board.testInputs(chip);
      case 3 ->
          STATUS_WORD_FIXED
              | (chip.registers.has(DataBusBuffer.SYSTEM_FLAG) ? STATUS_WORD_SYSTEM_FLAG : 0);
      default -> chip.ram.get(Ram.COMMAND_BYTE + index);
    };
  }
}
