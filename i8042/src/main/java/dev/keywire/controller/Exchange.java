package dev.keywire.controller;

import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/**
 * One exchange with a device: a byte that it sends unasked, or a byte for it and its reply. Takes
 * care of the parity retry, the time-outs and what becomes of the byte that comes in.
 */
final class Exchange implements Stateful {
  private static final int RESEND = 0xFE;
  private static final int PC_MODE_ERROR = 0xFF;

  private enum Kind {
    UNPROMPTED,
    RETRY,
    REPLY
  }

  private Kind kind = Kind.UNPROMPTED;
  private boolean withAux;
  private int retries;
  private int value;
  private TransferError fault = TransferError.NONE;

  void beginUnprompted() {
    kind = Kind.UNPROMPTED;
    retries = 0;
  }

  void beginSending(Chip chip, boolean toAux, int value) {
    kind = Kind.REPLY;
    withAux = toAux;
    chip.ram.setOption(toAux ? Ram.AUX_DISABLED : Ram.KEYBOARD_DISABLED, false);
    chip.link(toAux).send(value);
  }

  void frameBegan(Chip chip, boolean fromAux) {
    withAux = fromAux;
    chip.link(!fromAux).inhibit();
  }

  /** Whether the host's own byte, or the controller's FE, is waiting for its answer. */
  boolean awaitsAnswer() {
    return kind != Kind.UNPROMPTED;
  }

  void listenForAnswer(Chip chip) {
    int limit = kind == Kind.RETRY ? Cycles.RETRY_LIMIT : chip.cycles.replyLimit();
    chip.link(withAux).listen(Cycles.toNanos(limit));
  }

  /** Takes a frame, and returns false if it has asked the device to send it again. */
  boolean received(Chip chip, int value, boolean parityGood) {
    if (parityGood) {
      this.value = value;
      fault = TransferError.NONE;
    } else if (kind == Kind.REPLY) {
      fail(TransferError.REPLY_PARITY);
    } else if (retries < chip.ram.get(Ram.RETRIES_ALLOWED)) {
      kind = Kind.RETRY;
      retries++;
      chip.ram.increment(Ram.RETRIES_MADE);
      chip.link(withAux).send(RESEND);
      return false;
    } else {
      fail(TransferError.RETRY_FAILED);
    }
    return true;
  }

  void sendTimedOut() {
    fail(kind == Kind.RETRY ? TransferError.RETRY_FAILED : TransferError.NOT_TAKEN);
  }

  void receiveTimedOut() {
    fail(
        switch (kind) {
          case UNPROMPTED -> TransferError.STALLED;
          case RETRY -> TransferError.RETRY_FAILED;
          case REPLY -> TransferError.NO_REPLY;
        });
  }

  private void fail(TransferError fault) {
    this.fault = fault;
    value = fault.value;
  }

  /** Hands the outcome to the host, unless translation, the key lock or the password takes it. */
  void deliver(Chip chip) {
    int code = withAux || kind == Kind.REPLY ? value : asScanCode(chip);
    if (code == Translator.SWALLOWED) {
      return;
    }
    if (!chip.password.isLocked()) {
      chip.store(code, withAux, fault);
    } else if (fault == TransferError.NONE) {
      typePassword(chip, code);
    }
  }

  private int asScanCode(Chip chip) {
    if (chip.isInPcMode()) {
      return fault == TransferError.NONE ? value : PC_MODE_ERROR;
    }
    if (!chip.ram.hasOption(Ram.TRANSLATE)) {
      return value;
    }
    int code = chip.translator.translate(value);
    boolean lockedOut =
        chip.isKeyLockInForce() && fault == TransferError.NONE && Translator.isKeyCode(value);
    return lockedOut ? Translator.SWALLOWED : code;
  }

  private static void typePassword(Chip chip, int code) {
    chip.password.type(code, chip.ram);
    if (!chip.password.isLocked()) {
      chip.registers.set(DataBusBuffer.NOT_LOCKED, true);
      chip.storeNotice(Ram.UNLOCKED_NOTICE);
    }
  }

  @Override
  public void transfer(State state) {
    kind = state.choice("kind", kind);
    withAux = state.flag("withAux", withAux);
    retries = state.octet("retries", retries);
    value = state.octet("value", value);
    fault = state.choice("fault", fault);
  }
}
