package dev.keywire.keyboard.device;

import dev.keywire.bus.Nanos;
import dev.keywire.bus.State;
import dev.keywire.keyboard.Key;

/** One key's switch, and what the firmware believes about it. */
final class Contact {
  /** A bouncing contact keeps each level for this long. */
  private static final long CHATTER_PERIOD = Nanos.micros(250);

  private static final long SCRAMBLER = 0x9E37_79B9_7F4A_7C15L;
  private static final int MAX_AGREEING_SCANS = 2;

  final Key key;

  /** How many of the host's keys hold it down. On the older boards two can share a switch. */
  int holders;

  long bouncesUntil;

  /** Whether the firmware has taken the key to be down. */
  boolean down;

  /** How many scans in a row have read the opposite of {@link #down}. */
  int agreeingScans;

  Contact(Key key) {
    this.key = key;
  }

  /** Leaves the switch as it is, and clears what the firmware believes. */
  void forget() {
    down = false;
    agreeingScans = 0;
  }

  boolean isClosed() {
    return holders > 0;
  }

  boolean isBouncingAt(long time) {
    return time < bouncesUntil;
  }

  /** Chatter looks random, but depends on nothing but the times, so every run sees the same. */
  boolean conductsAt(long time) {
    if (!isBouncingAt(time)) {
      return isClosed();
    }
    long noise = (bouncesUntil + (bouncesUntil - time) / CHATTER_PERIOD) * SCRAMBLER;
    return (noise ^ (noise >>> 32)) * SCRAMBLER < 0;
  }

  /** Leaves out {@link #holders}, which follows from the host's keys. */
  void transfer(State state, long latestSettling) {
    bouncesUntil = state.number("bouncesUntil", bouncesUntil, 0, latestSettling);
    down = state.flag("down", down);
    agreeingScans = state.integer("agreeingScans", agreeingScans, 0, MAX_AGREEING_SCANS);
  }
}
