package dev.keywire.controller;

import static dev.keywire.bus.ByteQueue.NONE;
import static dev.keywire.controller.DataBusBuffer.FROM_AUX;
import static dev.keywire.controller.DataBusBuffer.OUTPUT_FULL;

import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/**
 * Keeps a key's or the mouse's byte that the guest has not read while a reply goes ahead of it, as
 * QEMU does. IBM's firmware lets the reply overwrite it. Only {@link SuperIo} has any to keep.
 */
final class UnreadBytes implements Stateful {
  /** The keyboard's and the auxiliary device's. */
  private final int[] kept = {NONE, NONE};

  /** Whether the output register holds an unread byte that a device sent unasked. */
  private boolean inRegister;

  void stored(boolean isUnprompted) {
    inRegister = isUnprompted;
  }

  /** A handler whose IRQ was already on its way can still read one that has stepped aside. */
  void read(DataBusBuffer registers) {
    if (inRegister) {
      inRegister = false;
      take(registers.has(FROM_AUX));
    }
  }

  void stepAside(Chip chip) {
    if (inRegister && chip.registers.has(OUTPUT_FULL)) {
      kept[chip.registers.has(FROM_AUX) ? 1 : 0] = chip.registers.takeOutput();
      SuperIo.updateIrqs(chip);
    }
  }

  boolean has(boolean fromAux) {
    return kept[fromAux ? 1 : 0] != NONE;
  }

  int take(boolean fromAux) {
    int value = kept[fromAux ? 1 : 0];
    kept[fromAux ? 1 : 0] = NONE;
    return value;
  }

  void clear() {
    take(false);
    take(true);
    inRegister = false;
  }

  @Override
  public void transfer(State state) {
    state.array("kept", kept, NONE, 0xFF);
    inRegister = state.flag("inRegister", inRegister);
  }
}
