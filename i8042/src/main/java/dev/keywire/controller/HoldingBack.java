package dev.keywire.controller;

/**
 * What {@link SuperIo} adds to the main loop's listening. For a time it keeps a device off: the
 * keyboard while the mouse tests itself, and either one while a byte of its own has stepped aside.
 */
final class HoldingBack {
  /** In cycles: how long a byte that stepped aside waits for more of the other device's reply. */
  private static final int REPLY_GAP = 270;

  /** In cycles: a second, which is longer than a mouse's self-test. */
  private static final int LONGEST_MOUSE_TEST = 533_000;

  private HoldingBack() {}

  /** Keys wait for the end of its self-test, as one that came first would hang the Bochs BIOS. */
  static boolean awaitsMouse(I8042 loop) {
    return loop.chip.has(Firmware.Trait.AWAITS_MOUSE_TEST)
        && SuperIo.isMouseTestingItself(loop.job, loop.exchange);
  }

  /** Starts the wait if there is a reason for one, and says whether it did. */
  static boolean begin(I8042 loop, boolean awaitsMouse) {
    boolean waits = awaitsMouse || hasByteToPutBack(loop, false) || hasByteToPutBack(loop, true);
    if (waits) {
      loop.after(awaitsMouse ? LONGEST_MOUSE_TEST : REPLY_GAP, LoopStep.HOLDING_BACK);
    }
    return waits;
  }

  static void end(I8042 loop) {
    if (loop.isReceiving()) {
      loop.step = LoopStep.LISTENING;
      return;
    }
    Chip chip = loop.chip;
    chip.keyboard.inhibit();
    chip.aux.inhibit();
    loop.exchange.forgetLastByte();
    boolean fromAux = !hasByteToPutBack(loop, false);
    if (hasByteToPutBack(loop, fromAux)) {
      chip.storeUnprompted(chip.unread.take(fromAux), fromAux, TransferError.NONE);
    }
    loop.returnToMainLoop();
  }

  private static boolean hasByteToPutBack(I8042 loop, boolean fromAux) {
    return loop.chip.unread.has(fromAux) && (fromAux ? loop.wantsAux() : loop.wantsKeyboard());
  }
}
