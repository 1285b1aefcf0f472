package dev.keywire;

import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.controller.AtController;
import dev.keywire.controller.Controller;
import dev.keywire.controller.OutputPins;

/** Brings an assembly from power-on to its {@link Start}, through the ports, as a BIOS would. */
final class Startup {
  private static final int DATA_PORT = 0x60;
  private static final int PORT_B = 0x61;
  private static final int COMMAND_PORT = 0x64;
  private static final int OUTPUT_FULL = 0x01;
  private static final int XT_CLOCK_FREE = 0x40;
  private static final int XT_CLEAR = 0x80;

  private static final int WRITE_COMMAND_BYTE = 0x60;
  private static final int DISABLE_MOUSE = 0xA7;
  private static final int ENABLE_MOUSE = 0xA8;
  private static final int SELF_TEST = 0xAA;
  private static final int DISABLE_KEYBOARD = 0xAD;
  private static final int ENABLE_KEYBOARD = 0xAE;
  private static final int WRITE_AMI_MODE = 0xCB;

  /** IRQ 1, the system flag and translation. */
  private static final int BIOS_COMMAND_BYTE = 0x45;

  private static final int MOUSE_IRQ = 0x02;

  /** Longer than any self-test. A keyboard that does not suit the machine may never fall quiet. */
  private static final long LONGEST_WAIT = 3 * Nanos.SECOND;

  private final Assembly assembly;
  private final Scheduler scheduler;
  private final Controller controller;

  Startup(Assembly assembly) {
    this.assembly = assembly;
    scheduler = assembly.scheduler;
    controller = assembly.controller;
  }

  void runTo(Start start) {
    if (start == Start.POWER_ON) {
      return;
    }
    if (!(controller instanceof AtController chip)) {
      readUntilQuiet();
      return;
    }
    command(SELF_TEST);
    if (chip.isInPs2Mode()) {
      command(ENABLE_MOUSE);
      command(DISABLE_MOUSE);
    } else if (assembly.mouse != null) {
      // Only in PS/2 mode does AMI's controller listen to the mouse.
      command(WRITE_AMI_MODE, 1);
      command(WRITE_AMI_MODE, 0);
    }
    command(ENABLE_KEYBOARD);
    command(DISABLE_KEYBOARD);
    if (start != Start.SELF_TESTED) {
      command(WRITE_COMMAND_BYTE, BIOS_COMMAND_BYTE | (chip.isInPs2Mode() ? MOUSE_IRQ : 0));
    }
  }

  private void command(int code, int... parameters) {
    controller.write(COMMAND_PORT, code);
    readUntilQuiet();
    for (int parameter : parameters) {
      controller.write(DATA_PORT, parameter);
      readUntilQuiet();
    }
  }

  private void readUntilQuiet() {
    long deadline = scheduler.now() + LONGEST_WAIT;
    while (scheduler.nextEventTime() <= deadline) {
      scheduler.advanceTo(scheduler.nextEventTime());
      discardByte();
    }
  }

  private void discardByte() {
    if (controller instanceof AtController) {
      if ((controller.read(COMMAND_PORT) & OUTPUT_FULL) != 0) {
        controller.read(DATA_PORT);
      }
    } else if ((assembly.pins.levels() & OutputPins.IRQ1) != 0) {
      controller.write(PORT_B, XT_CLOCK_FREE | XT_CLEAR);
      controller.write(PORT_B, XT_CLOCK_FREE);
    }
  }
}
