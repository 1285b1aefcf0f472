package dev.keywire;

import static dev.keywire.controller.AtController.CONTROL_PORT;
import static dev.keywire.controller.AtController.DATA_PORT;

import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.machine.Feature;
import dev.keywire.machine.MachineDescription;

/**
 * Tells what a guest's write to an 8042 is for, by watching the bus as later chipsets do. That
 * serves a user's ROM as well as it does the models.
 */
final class WriteDecoder implements Stateful {
  enum Purpose {
    OPEN_A20,
    CLOSE_A20,
    PULSE,
    SELF_TEST,
    /** A byte for a device, or a setting of the controller's. */
    SET_UP,
    OTHER;

    boolean movesPins() {
      return this == OPEN_A20 || this == CLOSE_A20 || this == PULSE;
    }
  }

  private static final int SELF_TEST = 0xAA;
  private static final int WRITE_OUTPUT_PORT = 0xD1;
  private static final int A20_OFF = 0xDD;
  private static final int A20_ON = 0xDF;
  private static final int FIRST_PULSE = 0xF0;
  private static final int PULSE_NOTHING = 0xFF;
  private static final int A20_BIT = 0x02;

  private final boolean has8042;
  private final boolean hasA20Commands;
  private boolean outputPortIsNext;

  WriteDecoder(MachineDescription machine, boolean runsRom) {
    has8042 = machine.has(Feature.I8042);
    hasA20Commands = machine.has(Feature.A20_COMMANDS) && !runsRom;
  }

  Purpose decode(int port, int value) {
    if (!has8042 || (port != DATA_PORT && port != CONTROL_PORT)) {
      return Purpose.OTHER;
    }
    boolean isOutputPort = outputPortIsNext;
    outputPortIsNext = port == CONTROL_PORT && value == WRITE_OUTPUT_PORT;
    if (port == DATA_PORT) {
      return isOutputPort ? gating(value) : Purpose.SET_UP;
    }
    if (hasA20Commands && (value == A20_OFF || value == A20_ON)) {
      return gating(value);
    }
    if (value >= FIRST_PULSE && value != PULSE_NOTHING) {
      return Purpose.PULSE;
    }
    return value == SELF_TEST ? Purpose.SELF_TEST : Purpose.OTHER;
  }

  private static Purpose gating(int value) {
    return (value & A20_BIT) != 0 ? Purpose.OPEN_A20 : Purpose.CLOSE_A20;
  }

  @Override
  public void transfer(State state) {
    outputPortIsNext = state.flag("outputPortIsNext", outputPortIsNext);
  }
}
