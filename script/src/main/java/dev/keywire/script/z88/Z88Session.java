package dev.keywire.script.z88;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.z88.Z88;
import java.util.function.Consumer;

/** A Z88 as a script drives it, within a budget that keeps the transcript finite. */
final class Z88Session {
  /** A machine that is on has two events in each 10 ms. One in a coma has none. */
  private static final int MAX_EVENTS = 750_000;

  final Z88 z88;
  private int events;

  Z88Session(Z88 z88) {
    this.z88 = z88;
  }

  void pass(long nanos) {
    long end = z88.now() + nanos;
    while (z88.nextEventTime() <= end) {
      step();
    }
    z88.advanceTo(end);
  }

  /** Moves keys, and runs until all have reached the matrix, so the next line finds them so. */
  void move(Consumer<Z88> hands) {
    hands.accept(z88);
    while (z88.isTyping()) {
      step();
    }
  }

  private void step() {
    checkArgument(
        ++events <= MAX_EVENTS,
        "the script passes the limit of %s events, about an hour with the machine on",
        MAX_EVENTS);
    z88.advanceTo(z88.nextEventTime());
  }
}
