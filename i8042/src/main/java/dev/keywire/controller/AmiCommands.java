package dev.keywire.controller;

import static dev.keywire.controller.IbmCommands.reply;
import static dev.keywire.controller.Job.Then.AWAIT_PARAMETER;
import static dev.keywire.controller.Job.Then.FINISH;

import dev.keywire.controller.Job.Then;

/**
 * The commands of an AMIKEY-2 (version H), which has an AT mode and a PS/2 mode.
 *
 * <p>From Brouwer's notes and 86Box, as no AMI manual or firmware was to be had. Left out: the
 * password, and any effect of the clock and cache flags outside the controller.
 */
final class AmiCommands {
  private static final String COPYRIGHT = "(C)1992 AMERICAN MEGATRENDS INC";
  private static final int VERSION = 'H';
  private static final int JUNK = 0x00;

  // Vendor flags. The guard sits where the mode byte shows it.
  private static final int FAST_CLOCK = 0x01;
  private static final int CACHE_GOOD = 0x02;
  private static final int SPARE_OUTPUTS_GUARDED = 0x04;

  private static final int MODE_PS2 = 0x01;
  private static final int SPARE_OUTPUTS = 0x0C;

  private AmiCommands() {}

  static Then run(Chip chip, Job job) {
    return switch (job.code) {
      case 0xA0 -> sendCopyright(chip, job);
      case 0xA1 -> reply(chip, job, VERSION);
      case 0xAF -> writeRam(chip, job);
      case 0xB0, 0xB1, 0xB2, 0xB3, 0xB8, 0xB9, 0xBA, 0xBB -> driveInputPin(chip, job);
      case 0xB4, 0xBC -> driveOutputPins(chip, job, 0x04, job.code == 0xBC);
      case 0xB5, 0xBD -> driveOutputPins(chip, job, 0x08, job.code == 0xBD);
      case 0xC1 -> writeInputPort(chip, job);
      case 0xC8 -> setFlag(chip, SPARE_OUTPUTS_GUARDED, false);
      case 0xC9 -> setFlag(chip, SPARE_OUTPUTS_GUARDED, true);
      case 0xCA -> reply(chip, job, modeByte(chip));
      case 0xCB -> writeMode(chip, job);
      case 0xD1 -> writeOutputPort(chip, job);
      case 0xDD, 0xDF -> IbmCommands.gateA20(chip, job);
      default -> chip.board == ControllerMode.AT ? runInAtMode(chip, job) : runInPs2Mode(chip, job);
    };
  }

  private static Then runInAtMode(Chip chip, Job job) {
    return switch (job.code) {
      case 0xA2 -> driveOutputPins(chip, job, SPARE_OUTPUTS, false);
      case 0xA3 -> driveOutputPins(chip, job, SPARE_OUTPUTS, true);
      case 0xA4 -> setFlag(chip, FAST_CLOCK, false);
      case 0xA5 -> setFlag(chip, FAST_CLOCK, true);
      case 0xA6 -> reply(chip, job, hasFlag(chip, FAST_CLOCK) ? 1 : 0);
      case 0xA7 -> setFlag(chip, CACHE_GOOD, false);
      case 0xA8 -> setFlag(chip, CACHE_GOOD, true);
      case 0xA9 -> reply(chip, job, hasFlag(chip, CACHE_GOOD) ? 1 : 0);
      default -> AtCommands.run(chip, job);
    };
  }

  private static Then runInPs2Mode(Chip chip, Job job) {
    boolean setsPassword = job.code == 0xA5;
    return setsPassword ? FINISH : Ps2Commands.run(chip, job);
  }

  private static boolean hasFlag(Chip chip, int flag) {
    return (chip.vendorFlags & flag) != 0;
  }

  private static Then setFlag(Chip chip, int flag, boolean on) {
    chip.vendorFlags = (chip.vendorFlags & ~flag) | (on ? flag : 0);
    return FINISH;
  }

  /** Odd stages store a character; even ones follow the host's read. */
  private static Then sendCopyright(Chip chip, Job job) {
    if (job.stage % 2 == 0) {
      return job.pauseUnlessWritten(chip.cycles(Span.REPLY));
    }
    int position = job.stage / 2;
    boolean ended = position >= COPYRIGHT.length();
    chip.store(ended ? 0 : COPYRIGHT.charAt(position));
    return ended ? FINISH : Then.AWAIT_READ;
  }

  private static Then writeRam(Chip chip, Job job) {
    if (job.stage < 2) {
      job.kept = job.operand;
      return AWAIT_PARAMETER;
    }
    chip.writeRam(job.kept, job.operand);
    chip.applyProtocol();
    return FINISH;
  }

  private static Then driveInputPin(Chip chip, Job job) {
    int pin = 1 << (job.code & 0x03);
    boolean high = (job.code & 0x08) != 0;
    chip.inputLatch = (chip.inputLatch & ~pin) | (high ? pin : 0);
    return reply(chip, job, JUNK);
  }

  private static Then driveOutputPins(Chip chip, Job job, int pins, boolean high) {
    chip.setOutputBits(pins, high);
    return reply(chip, job, JUNK);
  }

  private static Then writeInputPort(Chip chip, Job job) {
    if (job.stage == 0) {
      return AWAIT_PARAMETER;
    }
    chip.inputLatch = job.operand;
    return FINISH;
  }

  private static Then writeOutputPort(Chip chip, Job job) {
    int guarded = hasFlag(chip, SPARE_OUTPUTS_GUARDED) ? SPARE_OUTPUTS : 0;
    return IbmCommands.writeOutputPort(chip, job, 0xFF & ~guarded);
  }

  private static int modeByte(Chip chip) {
    return (chip.board == ControllerMode.PS2 ? MODE_PS2 : 0)
        | (chip.vendorFlags & SPARE_OUTPUTS_GUARDED);
  }

  private static Then writeMode(Chip chip, Job job) {
    if (job.stage == 0) {
      return AWAIT_PARAMETER;
    }
    chip.board = (job.operand & MODE_PS2) == 0 ? ControllerMode.AT : ControllerMode.PS2;
    chip.board.commandByteChanged(chip);
    chip.applyProtocol();
    return FINISH;
  }
}
