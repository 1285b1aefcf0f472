package dev.keywire.controller;

import static dev.keywire.controller.Job.Then.AWAIT_PARAMETER;
import static dev.keywire.controller.Job.Then.FINISH;

import dev.keywire.controller.Job.Then;

/** The commands that IBM's AT and PS/2 firmwares share. Others are ignored without a reply. */
final class IbmCommands {
  static final int SELF_TEST = 0xAA;
  static final int POLL_LOW_NIBBLE = 0xC3;
  static final int SELF_TEST_PASSED = 0x55;

  /** What the PS/2 gives in place of an address above 3F, which keeps the password to itself. */
  private static final int SPARE_CELL = 0x3E;

  /** The self-test's parts: what status bits 4 to 7 show, and for how long on the AT and PS/2. */
  private static final int[][] SELF_TEST_PARTS = {
    {0x20, 14, 14},
    {0x30, 3_330, 3_330},
    {0x40, 114_723, 114_723},
    {0x50, 8_766, 8_237},
    {0x60, 51, 54}
  };

  /** It then takes under a millisecond, yet ends long after IBF clears, which BIOSes rely on. */
  static final int FAST_SELF_TEST_FACTOR = 300;

  private IbmCommands() {}

  static Then run(Chip chip, Job job) {
    if (job.code < 0x80) {
      return accessRam(chip, job);
    }
    if (job.code >= 0xF0) {
      return pulseOutputs(chip, job);
    }
    return switch (job.code) {
      case SELF_TEST -> selfTest(chip, job);
      case 0xAB -> WireTest.run(chip, job, chip.keyboard);
      case 0xAD -> setOption(chip, Ram.KEYBOARD_DISABLED, true);
      case 0xAE -> setOption(chip, Ram.KEYBOARD_DISABLED, false);
      case 0xC0 -> replyWithPins(chip, job, chip.readInputPort());
      case 0xC2, POLL_LOW_NIBBLE -> Then.POLL_INPUT_PORT;
      case 0xD0 -> replyWithPins(chip, job, chip.readOutputPort());
      case 0xD1 -> writeOutputPort(chip, job, 0xFF);
      case 0xE0 -> replyWithPins(chip, job, chip.readTestInputs());
      default -> FINISH;
    };
  }

  /** How long it takes to find, and to finish, a command that has no reply and no parameter. */
  static Span decoding(int code) {
    if (code >= 0xC0) {
      return Span.DECODE;
    }
    return code == 0xAD || code == 0xAE ? Span.DECODE_AD_OR_AE : Span.DECODE_A_ROW;
  }

  /** The whole of a command that only answers. The value is the one given in the last stage. */
  static Then reply(Chip chip, Job job, int value) {
    if (job.stage == 0) {
      return job.pause(chip.cycles(Span.REPLY));
    }
    chip.store(value);
    return FINISH;
  }

  /** The same, but the value is taken when the firmware reads the pins. */
  private static Then replyWithPins(Chip chip, Job job, int value) {
    if (job.stage == 0) {
      return job.pause(chip.cycles(Span.READ_PINS));
    }
    if (job.stage == 1) {
      job.kept = value;
      return job.pause(chip.cycles(Span.REPLY) - chip.cycles(Span.READ_PINS));
    }
    return reply(chip, job, job.kept);
  }

  static Then setOption(Chip chip, int commandByteBit, boolean on) {
    chip.ram.setOption(commandByteBit, on);
    return FINISH;
  }

  /** Commands DD and DF, which the clones added. Their own bit 1 is the level. */
  static Then gateA20(Chip chip, Job job) {
    chip.setOutputBits(Wiring.A20, (job.code & Wiring.A20) != 0);
    return FINISH;
  }

  static Then writeOutputPort(Chip chip, Job job, int writableBits) {
    if (job.stage == 0) {
      return AWAIT_PARAMETER;
    }
    if (job.stage == 1) {
      return job.pause(chip.cycles(Span.OUTPUT_WRITE));
    }
    chip.writeOutputPort((job.operand & writableBits) | (chip.outputsDriven() & ~writableBits));
    return FINISH;
  }

  private static Then accessRam(Chip chip, Job job) {
    boolean direct = (job.code & 0x20) != 0;
    int base = direct ? Ram.COMMAND_BYTE : chip.ram.get(Ram.INDIRECT_BASE);
    int address = (base + (job.code & 0x1F)) & 0xFF;
    if (address >= 0x40 && chip.firmware == Firmware.IBM_PS2) {
      address = SPARE_CELL;
    }
    if (job.code < 0x40) {
      return reply(chip, job, chip.ram.get(address));
    }
    if (job.stage == 0) {
      return AWAIT_PARAMETER;
    }
    if (Ram.isCommandByte(address)) {
      return writeCommandByte(chip, job);
    }
    chip.writeRam(address, job.operand);
    return FINISH;
  }

  private static Then writeCommandByte(Chip chip, Job job) {
    if (job.stage == 1) {
      return job.pause(chip.cycles(Span.COMMAND_BYTE_FLAGS));
    }
    if (job.stage == 2) {
      chip.writeRam(Ram.COMMAND_BYTE, job.operand);
      return chip.board == ControllerMode.AT
          ? job.pause(chip.cycles(Span.COMMAND_BYTE_LINES))
          : FINISH;
    }
    chip.applyProtocol();
    return FINISH;
  }

  private static Then selfTest(Chip chip, Job job) {
    if (job.stage > 0) {
      chip.store(SELF_TEST_PASSED);
      return FINISH;
    }
    if (job.rounds == 0) {
      return job.andRepeat(job.pause(chip.cycles(Span.SELF_TEST_START)));
    }
    if (job.rounds == 1) {
      chip.restart();
    }
    int[] part = SELF_TEST_PARTS[Math.min(job.rounds, SELF_TEST_PARTS.length) - 1];
    chip.registers.setHighNibble(part[0]);
    Then pause =
        job.pause(part[chip.isIbmAt() ? 1 : 2] / (chip.fastSelfTest ? FAST_SELF_TEST_FACTOR : 1));
    return job.rounds < SELF_TEST_PARTS.length ? job.andRepeat(pause) : pause;
  }

  /** The pulsed bits end high whatever they were, so a pulse of bit 1 leaves A20 open. */
  private static Then pulseOutputs(Chip chip, Job job) {
    int pulsed = ~job.code & 0x0F;
    if (job.stage > 0) {
      chip.setOutputBits(pulsed, true);
      return FINISH;
    }
    if (job.rounds == 0) {
      return job.andRepeat(job.pause(chip.cycles(Span.PULSE_START)));
    }
    // The pins do not show whether the AT's flags are passed on, so it goes by the command byte.
    int enables = chip.isIbmAt() ? chip.enabledFlagPins() : 0;
    chip.writeOutputPort((chip.readOutputPort() | enables) & ~pulsed);
    return job.pause(chip.cycles(Span.PULSE));
  }
}
