package dev.keywire.controller;

import static dev.keywire.bus.Lines.CLOCK;
import static dev.keywire.bus.Lines.DATA;
import static dev.keywire.controller.Job.Then.AWAIT_PARAMETER;
import static dev.keywire.controller.Job.Then.FINISH;

import dev.keywire.bus.AtHostLink;
import dev.keywire.bus.Lines;
import dev.keywire.controller.Job.Then;

/** The commands that IBM's AT and PS/2 firmwares share. Others are ignored without a reply. */
final class IbmCommands {
  static final int SELF_TEST = 0xAA;
  static final int POLL_LOW_NIBBLE = 0xC3;

  private static final int SELF_TEST_PASSED = 0x55;
  private static final int OUTPUT_WRITE_CYCLES = 2;
  private static final int PULSE_CYCLES = 3;

  /** Each step of the wire test: what it pulls low, and the line that it then looks at. */
  private static final int[][] WIRE_TEST = {
    {Lines.NONE, CLOCK}, {CLOCK, CLOCK}, {CLOCK, DATA}, {CLOCK | DATA, DATA}
  };

  private static final int WIRE_TEST_STEP_CYCLES = 6;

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
      case 0xAB -> testWires(chip, job, chip.keyboard);
      case 0xAD -> setOption(chip, Ram.KEYBOARD_DISABLED, true);
      case 0xAE -> setOption(chip, Ram.KEYBOARD_DISABLED, false);
      case 0xC0 -> reply(chip, job, chip.readInputPort());
      case 0xC2, POLL_LOW_NIBBLE -> Then.POLL_INPUT_PORT;
      case 0xD0 -> reply(chip, job, chip.readOutputPort());
      case 0xD1 -> writeOutputPort(chip, job, 0xFF);
      case 0xE0 -> reply(chip, job, chip.board.testInputs(chip));
      default -> FINISH;
    };
  }

  /** The whole of a command that only answers. The value is the one given in the last stage. */
  static Then reply(Chip chip, Job job, int value) {
    if (job.stage == 0) {
      return job.pause(chip.cycles.reply());
    }
    chip.store(value);
    return FINISH;
  }

  static Then setOption(Chip chip, int commandByteBit, boolean on) {
    chip.ram.setOption(commandByteBit, on);
    return FINISH;
  }

  static Then writeOutputPort(Chip chip, Job job, int writableBits) {
    if (job.stage == 0) {
      return AWAIT_PARAMETER;
    }
    if (job.stage == 1) {
      return job.pause(OUTPUT_WRITE_CYCLES);
    }
    chip.writeOutputPort((job.operand & writableBits) | (chip.readOutputPort() & ~writableBits));
    return FINISH;
  }

  /** Answers 0, or the number of the first step at which a line did not follow. */
  static Then testWires(Chip chip, Job job, AtHostLink link) {
    if (job.stage == 0) {
      job.kept = 0;
      // Waiting first gives a device in mid-frame the time to let go.
      return job.pause(chip.cycles.wireTest() - WIRE_TEST.length * WIRE_TEST_STEP_CYCLES);
    }
    int step = job.stage - 1;
    if (step > 0 && step <= WIRE_TEST.length && job.kept == 0) {
      int line = WIRE_TEST[step - 1][1];
      boolean follows = ((link.levels() ^ link.pulled()) & line) != 0;
      job.kept = follows ? 0 : step;
    }
    if (step < WIRE_TEST.length) {
      link.hold(WIRE_TEST[step][0]);
      return job.pause(WIRE_TEST_STEP_CYCLES);
    }
    chip.store(job.kept);
    return FINISH;
  }

  private static Then accessRam(Chip chip, Job job) {
    boolean direct = (job.code & 0x20) != 0;
    int address = (direct ? Ram.COMMAND_BYTE : chip.ram.get(Ram.INDIRECT_BASE)) + (job.code & 0x1F);
    if (job.code < 0x40) {
      return reply(chip, job, chip.ram.get(address));
    }
    if (job.stage == 0) {
      return AWAIT_PARAMETER;
    }
    chip.writeRam(address, job.operand);
    return FINISH;
  }

  private static Then selfTest(Chip chip, Job job) {
    if (job.stage == 0) {
      chip.restart();
      return job.pause(chip.cycles.selfTest());
    }
    chip.store(SELF_TEST_PASSED);
    return FINISH;
  }

  /** The pulsed bits end high whatever they were, so a pulse of bit 1 leaves A20 open. */
  private static Then pulseOutputs(Chip chip, Job job) {
    chip.setOutputBits(~job.code & 0x0F, job.stage > 0);
    return job.stage == 0 ? job.pause(PULSE_CYCLES) : FINISH;
  }
}
