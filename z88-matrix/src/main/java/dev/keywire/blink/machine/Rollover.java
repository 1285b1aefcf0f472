package dev.keywire.blink.machine;

import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/**
 * Decides which scans make a keystroke, as OZ does. It follows two keys at most, so a third has to
 * wait until one of them is up. Shift, Diamond and Square are not counted.
 */
final class Rollover implements Stateful {
  /** A key is forgotten on the fourth scan in a row without it. */
  static final int SCANS_TO_FORGET = 4;

  private final Slot latest = new Slot();
  private final Slot earlier = new Slot();

  /** The keys that have made their keystroke. One scan without a key lets it make another. */
  private long struck;

  /** Takes a scan, and returns the bit of the key that strikes, or 0. */
  long take(long keys) {
    boolean held = latest.follow(keys);
    long striking = keys & latest.key & ~struck;
    struck = (struck & keys) | striking;
    long others = keys & ~KeySets.MODIFIERS & ~latest.key & ~earlier.key;
    if (striking == 0 && others != 0 && (!held || earlier.key == 0)) {
      if (earlier.key == 0) {
        earlier.set(latest.key, latest.scansLeft);
      }
      latest.set(firstScanned(others), SCANS_TO_FORGET);
    }
    earlier.follow(keys);
    return striking;
  }

  void clear() {
    latest.set(0, 0);
    earlier.set(0, 0);
    struck = 0;
  }

  /** OZ looks from A15 to A8, and along each from D0 to D7. */
  private static long firstScanned(long keys) {
    long firstLine = 0xFFL << (Long.numberOfTrailingZeros(Long.highestOneBit(keys)) & ~7);
    return Long.lowestOneBit(keys & firstLine);
  }

  @Override
  public void transfer(State state) {
    state.part("latest", latest);
    state.part("earlier", earlier);
    struck = KeySets.transfer(state, "struck", struck);
  }

  private static final class Slot implements Stateful {
    /** A key's bit, or 0. */
    long key;

    int scansLeft;

    void set(long newKey, int scans) {
      key = newKey;
      scansLeft = scans;
    }

    /** Returns whether the scan holds the key. */
    boolean follow(long keys) {
      boolean seen = (keys & key) != 0;
      if (seen) {
        scansLeft = SCANS_TO_FORGET;
      } else if (--scansLeft <= 0) {
        set(0, 0);
      }
      return seen;
    }

    @Override
    public void transfer(State state) {
      key = KeySets.transfer(state, "key", key);
      state.require(Long.bitCount(key) <= 1, "key");
      scansLeft = state.integer("scansLeft", scansLeft, 0, SCANS_TO_FORGET);
    }
  }
}
