package dev.keywire.controller;

import static dev.keywire.controller.DataBusBuffer.FROM_AUX;
import static dev.keywire.controller.DataBusBuffer.OUTPUT_FULL;

import dev.keywire.controller.Job.Then;

/**
 * Where the 8042 inside a Super I/O chip differs from the PS/2's: its commands, its IRQs, and the
 * care that it takes of guests which were written against emulators.
 *
 * <p>From SMSC's LPC47 datasheets, and from what QEMU's and Bochs's controllers do. It is no one
 * chip, and borrows the PS/2's timing. Left out: the password, port 0x92 and vendors' commands.
 */
final class SuperIo {
  private static final int WRITE_TO_AUX = 0xD4;
  private static final int SELECT_SET = 0xF0;
  private static final int READ_ID = 0xF2;
  private static final int RESET = 0xFF;

  private SuperIo() {}

  static Then run(Chip chip, Job job) {
    return switch (job.code) {
      case 0x20 -> {
        // The Bochs BIOS takes the first byte that it sees for the answer.
        chip.unread.stepAside(chip);
        yield Ps2Commands.run(chip, job);
      }
      case 0xA5 -> Then.FINISH;
      case IbmCommands.SELF_TEST -> selfTest(chip, job);
      case 0xDD, 0xDF -> IbmCommands.gateA20(chip, job);
      default -> Ps2Commands.run(chip, job);
    };
  }

  /** It restarts, but leaves the command byte and A20 alone, as guests of emulators expect. */
  private static Then selfTest(Chip chip, Job job) {
    int commandByte = chip.ram.get(Ram.COMMAND_BYTE);
    int outputPort = chip.outputLatch;
    chip.restart();
    chip.ram.set(Ram.COMMAND_BYTE, commandByte);
    chip.writeOutputPort(outputPort);
    return IbmCommands.reply(chip, job, IbmCommands.SELF_TEST_PASSED);
  }

  static void updateIrqs(Chip chip) {
    boolean isFull = chip.registers.has(OUTPUT_FULL);
    boolean fromAux = chip.registers.has(FROM_AUX);
    chip.pins.set(OutputPins.IRQ1, isFull && !fromAux && chip.ram.hasOption(Ram.KEYBOARD_IRQ));
    chip.pins.set(OutputPins.IRQ12, isFull && fromAux && chip.ram.hasOption(Ram.AUX_IRQ));
  }

  /**
   * Makes way for the reply. The device's own unread byte is dropped if it would land in the middle
   * of a longer reply, or if it is part of a packet that the mouse now abandons.
   */
  static void beforeSending(Chip chip, boolean toAux, int value) {
    chip.unread.stepAside(chip);
    if (toAux || value == SELECT_SET || value == READ_ID || value == RESET) {
      chip.unread.take(toAux);
    }
  }

  static boolean isMouseTestingItself(Job job, Exchange exchange) {
    return job.code == WRITE_TO_AUX && job.operand == RESET && exchange.wasAcknowledgedByAux();
  }
}
