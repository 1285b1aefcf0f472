package dev.keywire.controller;

import dev.keywire.bus.AtHostLink;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/**
 * One exchange with a device: a byte that it sends unasked, or a byte for it and its reply. Takes
 * care of the parity retry, the time-outs and what becomes of the byte that comes in.
 */
final class Exchange implements Stateful {
  private static final int ACKNOWLEDGE = 0xFA;
  private static final int RESEND = 0xFE;
  private static final int PC_MODE_ERROR = 0xFF;

  // The loop that waits for an answer.
  private static final int CYCLES_PER_ROUND = 2_307;
  private static final int RETRY_ROUNDS = 41;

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
    if (chip.has(Firmware.Trait.KEEPS_UNREAD_BYTES)) {
      SuperIo.beforeSending(chip, toAux, value);
    }
    kind = Kind.REPLY;
    withAux = toAux;
    chip.ram.setOption(toAux ? Ram.AUX_DISABLED : Ram.KEYBOARD_DISABLED, false);
    otherLink(chip).inhibit();
    link(chip).send(value, chip.nanos(Span.REQUEST_LEAD));
  }

  void frameBegan(boolean fromAux) {
    withAux = fromAux;
  }

  AtHostLink otherLink(Chip chip) {
    return chip.link(!withAux);
  }

  AtHostLink link(Chip chip) {
    return chip.link(withAux);
  }

  /** Whether the host's own byte, or the controller's FE, is waiting for its answer. */
  boolean awaitsAnswer() {
    return kind != Kind.UNPROMPTED;
  }

  /** Whether the last byte that came was the auxiliary device's FA. */
  boolean wasAcknowledgedByAux() {
    return withAux && value == ACKNOWLEDGE;
  }

  void forgetLastByte() {
    value = 0;
  }

  boolean isRetry() {
    return kind == Kind.RETRY;
  }

  /** Returns false if RAM says that no answer is to be waited for. */
  boolean listenForAnswer(Chip chip) {
    int rounds =
        isRetry()
            ? RETRY_ROUNDS
            : chip.variables.get(withAux ? Ram.AUX_REPLY_ROUNDS : Ram.REPLY_ROUNDS);
    if (rounds > 0) {
      link(chip).listen(Span.toNanos(rounds * CYCLES_PER_ROUND + chip.cycles(Span.RETURN)));
    }
    return rounds > 0;
  }

  /** Takes a frame, and returns false if it has asked the device to send it again. */
  boolean received(Chip chip, int value, boolean parityGood) {
    if (parityGood && !(isRetry() && value == RESEND)) {
      this.value = value;
      fault = TransferError.NONE;
    } else if (kind == Kind.REPLY) {
      fail(TransferError.REPLY_PARITY);
    } else if (retries < chip.ram.get(Ram.RETRIES_ALLOWED)) {
      kind = Kind.RETRY;
      retries++;
      chip.ram.increment(withAux ? Ram.AUX_RETRIES_MADE : Ram.RETRIES_MADE);
      link(chip).send(RESEND, chip.nanos(Span.INHIBIT) + chip.nanos(Span.RETRY_LEAD));
      return false;
    } else {
      fail(TransferError.RETRY_FAILED);
    }
    return true;
  }

  void sendTimedOut() {
    fail(isRetry() ? TransferError.RETRY_FAILED : TransferError.NOT_TAKEN);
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

  /** How long it is from the end of the exchange until {@link #deliver}. */
  int cyclesToDelivery(Chip chip) {
    boolean wasBad = isRetry() || fault == TransferError.RETRY_FAILED;
    return chip.cycles(wayToDelivery(chip)) + (wasBad ? chip.cycles(Span.AFTER_BAD_PARITY) : 0);
  }

  private Span wayToDelivery(Chip chip) {
    if (chip.isInPcMode()) {
      return fault == TransferError.NONE ? Span.DELIVER_XT : Span.DELIVER_XT_ERROR;
    }
    if (chip.password.isLocked()) {
      boolean isMake = Translator.isKeyCode(value) && chip.variables.get(Ram.BREAK_BIT) == 0;
      return withAux
          ? Span.IGNORE_AUX
          : isMake && value != 0 && !Translator.isStoodInFor(value)
              ? Span.COMPARE_CODE
              : Span.IGNORE_CODE;
    }
    if (!isScanCode()) {
      return Span.DELIVER_REPLY_OR_AUX;
    }
    if (!chip.ram.hasOption(Ram.TRANSLATE)) {
      return Span.DELIVER;
    }
    if (value == Translator.BREAK_PREFIX) {
      return Span.DISCARD_PREFIX;
    }
    if (isLockedOut(chip)) {
      return Span.DISCARD_LOCKED_OUT;
    }
    return Translator.isKeyCode(value) ? Span.DELIVER_TRANSLATED : Span.DELIVER_PREFIX;
  }

  /** Hands the outcome to the host, unless translation, the key lock or the password takes it. */
  void deliver(Chip chip) {
    if (chip.password.isLocked()) {
      typePassword(chip);
      return;
    }
    int code = isScanCode() ? asScanCode(chip) : value;
    if (code == Translator.SWALLOWED) {
      return;
    }
    if (kind == Kind.REPLY) {
      chip.store(code, withAux, fault);
    } else {
      chip.storeUnprompted(code, withAux, fault);
    }
  }

  private boolean isScanCode() {
    return !withAux && kind != Kind.REPLY;
  }

  private boolean isLockedOut(Chip chip) {
    return chip.isKeyLockInForce() && Translator.isKeyCode(value);
  }

  private int asScanCode(Chip chip) {
    if (chip.isInPcMode()) {
      int code = chip.isKeyLockInForce() ? Translator.SWALLOWED : value;
      return fault == TransferError.NONE ? code : PC_MODE_ERROR;
    }
    if (!chip.ram.hasOption(Ram.TRANSLATE)) {
      return value;
    }
    int code = Translator.translate(value, chip.variables);
    return isLockedOut(chip) ? Translator.SWALLOWED : code;
  }

  private void typePassword(Chip chip) {
    if (withAux || Translator.isStoodInFor(value)) {
      return;
    }
    int code = Translator.translate(value, chip.variables);
    if (code != Translator.SWALLOWED) {
      chip.password.type(code, chip.ram);
    }
    if (!chip.password.isLocked() && chip.ram.get(Ram.UNLOCKED_NOTICE) != 0) {
      chip.store(chip.ram.get(Ram.UNLOCKED_NOTICE));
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
