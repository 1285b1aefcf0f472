package dev.keywire;

import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.keyboard.device.Keyboard;
import java.util.function.IntUnaryOperator;

/**
 * Decides whether a character that is typed now would reach the guest. A BIOS throws keys away
 * while it boots, and while its buffer is full. Neither is waited for without end.
 */
final class TypingGate implements Stateful {
  private static final long LONGEST_WAIT = 5 * Nanos.SECOND;

  /** Longer than the gaps between the commands with which a BIOS sets its devices up. */
  private static final long QUIET = Nanos.millis(50);

  private static final long NOT_FULL = -1;

  private final Scheduler scheduler;
  private final Keyboard keyboard;
  private final Listener host;

  /** When a boot is no longer waited for. It is 0 once something has been typed since. */
  private long bootLimit;

  private long quietAt;
  private long fullSince = NOT_FULL;

  /** Whether the guest has read a byte twice since the BIOS's buffer last had room. */
  private boolean watchesPort;

  TypingGate(Scheduler scheduler, Keyboard keyboard, Listener host) {
    this.scheduler = scheduler;
    this.keyboard = keyboard;
    this.host = host;
  }

  /** With {@code looksBooted}, the controller is ready although a BIOS has yet to come to it. */
  void bootBegan(boolean looksBooted) {
    bootLimit = scheduler.now() + LONGEST_WAIT;
    quietAt = looksBooted ? bootLimit : 0;
  }

  void guestSetsUp() {
    quietAt = scheduler.now() + QUIET;
  }

  void guestReadsAgain() {
    watchesPort = true;
  }

  boolean isOpen(Start start) {
    if (bootLimit != 0 && (keyboard.isInhibited() || !keyboard.isScanning())) {
      // A POST can take minutes, but leaves the keyboard off for most of them.
      bootLimit = scheduler.now() + LONGEST_WAIT;
      quietAt = Math.max(quietAt, scheduler.now() + QUIET);
      return false;
    }
    boolean open =
        keyboard.isScanning()
            && keyboard.bufferedBytes() == 0
            && !isBooting(start)
            && host.readyForTyping()
            && !mustWaitForRoom();
    if (open) {
      bootLimit = 0;
    }
    return open;
  }

  private boolean isBooting(Start start) {
    long now = scheduler.now();
    return now < bootLimit
        && (now < quietAt
            || (start == Start.ANY_GUEST && BiosKeyBuffer.awaitsBootSector(host::readMemory)));
  }

  /** A program that takes its keys from INT 9 or from the port may never empty the buffer. */
  private boolean mustWaitForRoom() {
    IntUnaryOperator memory = host::readMemory;
    if (!host.isInRealOrV86Mode() || BiosKeyBuffer.hasRoom(memory)) {
      fullSince = NOT_FULL;
      watchesPort = false;
      return false;
    }
    if (fullSince == NOT_FULL) {
      fullSince = scheduler.now();
    }
    return scheduler.now() - fullSince < LONGEST_WAIT
        || !(watchesPort || BiosKeyBuffer.isInt9Hooked(memory));
  }

  @Override
  public void transfer(State state) {
    long latest = scheduler.now() + LONGEST_WAIT;
    bootLimit = state.number("bootLimit", bootLimit, 0, latest);
    quietAt = state.number("quietAt", quietAt, 0, latest);
    fullSince = state.number("fullSince", fullSince, NOT_FULL, scheduler.now());
    watchesPort = state.flag("watchesPort", watchesPort);
  }
}
