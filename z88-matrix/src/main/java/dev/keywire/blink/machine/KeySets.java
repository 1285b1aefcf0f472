package dev.keywire.blink.machine;

import dev.keywire.blink.Z88Key;
import dev.keywire.bus.State;

/** Sets of keys, held as the sum of their {@link Z88Key#bit}s so that nothing is allocated. */
public final class KeySets {
  static final int KEYS = Long.SIZE;
  static final long SHIFTS = Z88Key.SHIFT_LEFT.bit() | Z88Key.SHIFT_RIGHT.bit();
  static final long COMMAND_KEYS = Z88Key.DIAMOND.bit() | Z88Key.SQUARE.bit();
  public static final long MODIFIERS = SHIFTS | COMMAND_KEYS;

  private static final Z88Key[] IN_MATRIX_ORDER = Z88Key.values();

  private KeySets() {}

  /** The key's place in the matrix, which is what snapshots store. */
  static int index(Z88Key key) {
    return Long.numberOfLeadingZeros(key.bit());
  }

  static Z88Key at(int index) {
    return IN_MATRIX_ORDER[index];
  }

  /** The first key of a set that is not empty. */
  static Z88Key first(long keys) {
    return at(Long.numberOfLeadingZeros(keys));
  }

  static long with(long keys, Z88Key key, boolean present) {
    return present ? keys | key.bit() : keys & ~key.bit();
  }

  static long withoutFirst(long keys) {
    return keys & ~Long.highestOneBit(keys);
  }

  /** Whether two address lines have two data lines in common. */
  static boolean hasRectangle(long keys) {
    for (long rest = keys; rest != 0; rest >>>= Matrix.LINES) {
      for (long other = rest >>> Matrix.LINES; other != 0; other >>>= Matrix.LINES) {
        if (Long.bitCount(rest & other & 0xFF) >= 2) {
          return true;
        }
      }
    }
    return false;
  }

  static long transfer(State state, String name, long keys) {
    return state.number(name, keys, Long.MIN_VALUE, Long.MAX_VALUE);
  }
}
