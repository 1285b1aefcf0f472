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
  private static final int READ_COMMAND_BYTE = 0x20;
  private static final int WRITE_TO_AUX = 0xD4;
  private static final int RESET = 0xFF;

  private SuperIo() {}

  static Then run(Chip chip, Job job) {
    return switch (job.code) {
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
    update(chip, OutputPins.IRQ1, isFull && !fromAux, Ram.KEYBOARD_IRQ, Ram.KEYBOARD_DISABLED);
    update(chip, OutputPins.IRQ12, isFull && fromAux, Ram.AUX_IRQ, Ram.AUX_DISABLED);
  }

  /**
   * An IRQ that is up stays up while its port is off. SeaBIOS turns both off at once and then
   * counts on the interrupt, which an 8259 forgets if the line falls.
   */
  private static void update(Chip chip, int pin, boolean hasByte, int enable, int portOff) {
    boolean isHeld = (chip.pins.levels() & pin) != 0 && chip.ram.hasOption(portOff);
    chip.pins.set(pin, hasByte && (chip.ram.hasOption(enable) || isHeld));
  }

  /**
   * Whether the waiting write breaks off a frame, which the device then sends again. The reply
   * would overwrite that byte. Other writes wait, or a guest that works A20 could starve the keys.
   */
  static boolean breaksOffAFrame(DataBusBuffer registers) {
    return !registers.has(DataBusBuffer.INPUT_IS_COMMAND)
        || registers.input() == READ_COMMAND_BYTE
        || registers.input() == WRITE_TO_AUX;
  }

  /** Keys wait for the end of this, as one that came first would hang the Bochs BIOS. */
  static boolean isMouseTestingItself(Job job, Exchange exchange) {
    return job.code == WRITE_TO_AUX && job.operand == RESET && exchange.wasAcknowledgedByAux();
  }
}
