package dev.keywire.blink.machine;

import static dev.keywire.blink.machine.KeySets.COMMAND_KEYS;
import static dev.keywire.blink.machine.KeySets.MODIFIERS;
import static dev.keywire.blink.machine.KeySets.SHIFTS;

import dev.keywire.blink.Z88Key;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import java.util.Arrays;

/** How soon each contact may move, if OZ is to follow with its scan every 10 ms. */
final class Pacing implements Stateful {
  private static final long SCAN = Nanos.millis(10);

  /** The two scans that accept a press, with one to spare. */
  private static final long SHORTEST_PRESS = 3 * SCAN;

  /** The scans that forget a key, with one to spare. */
  private static final long SHORTEST_GAP = (Rollover.SCANS_TO_FORGET + 1) * SCAN;

  /** Lets one press be accepted before the next key, which may be a Shift, can be seen. */
  private static final long SHORTEST_ROLL = 2 * SCAN + SCAN / 2;

  /** One scan with every key up, and one to spare. */
  private static final long EMPTY_SCAN = 2 * SCAN;

  private final Scheduler scheduler;
  private final Matrix matrix;

  /** When each key may next be pressed, and when any may be pressed or released. */
  private final long[] earliestRepeat = new long[KeySets.KEYS];

  private long earliestPress;
  private long earliestRelease;

  /** When every key that has been released will have been forgotten. */
  private long allForgotten;

  /** OZ acts on both Shifts, or on a lone Diamond or Square, only at a scan with every key up. */
  private boolean needsEmptyScan;

  Pacing(Scheduler scheduler, Matrix matrix) {
    this.scheduler = scheduler;
    this.matrix = matrix;
  }

  long pressTime(Z88Key key) {
    long time = Math.max(earliestPress, earliestRepeat[KeySets.index(key)]);
    boolean mayBeLone = (key.bit() & COMMAND_KEYS) != 0 && matrix.closedKeys() == 0;
    boolean rollsOver = isCounted(key) && countedKeysDown() != 0;
    return mayBeLone || rollsOver ? Math.max(time, allForgotten) : time;
  }

  long releaseTime() {
    return earliestRelease;
  }

  /** The keys of which one must rise before OZ can see this one, if any. */
  long keysInTheWayOf(Z88Key key) {
    long down = countedKeysDown();
    return isCounted(key) && Long.bitCount(down) >= 2 ? down : 0;
  }

  /** Comes before the contact closes. */
  void pressing(Z88Key key) {
    // For every key, so that a Shift is still down when the letter after it is accepted.
    earliestRelease = scheduler.now() + SHORTEST_PRESS;
    earliestPress = scheduler.now() + (isCounted(key) ? SHORTEST_ROLL : 0);
    needsEmptyScan =
        (key.bit() & COMMAND_KEYS) != 0 || ((matrix.closedKeys() | key.bit()) & SHIFTS) == SHIFTS;
  }

  /**
   * Comes before the contact opens.
   *
   * @param rolling whether a third key that has been waiting for this one is to be typed
   */
  void releasing(Z88Key key, boolean rolling) {
    long now = scheduler.now();
    earliestRepeat[KeySets.index(key)] = now + SHORTEST_GAP;
    allForgotten = Math.max(allForgotten, now + SHORTEST_GAP);
    if (needsEmptyScan && matrix.closedKeys() == key.bit()) {
      earliestPress = now + EMPTY_SCAN;
      allForgotten = now + SCAN + SHORTEST_GAP;
    } else if (rolling && isCounted(key) && Long.bitCount(countedKeysDown()) > 2) {
      earliestPress = now + SHORTEST_GAP + SHORTEST_ROLL;
      earliestRelease = now + SHORTEST_GAP + SHORTEST_PRESS;
    }
  }

  private long countedKeysDown() {
    return matrix.closedKeys() & ~MODIFIERS;
  }

  private static boolean isCounted(Z88Key key) {
    return (key.bit() & MODIFIERS) == 0;
  }

  @Override
  public void transfer(State state) {
    long now = scheduler.now();
    int[] gapsLeft = new int[KeySets.KEYS];
    Arrays.setAll(gapsLeft, key -> (int) Math.max(0, earliestRepeat[key] - now));
    state.array("gapsLeft", gapsLeft, 0, (int) SHORTEST_GAP);
    Arrays.setAll(earliestRepeat, key -> now + gapsLeft[key]);
    long furthest = now + SHORTEST_GAP + SHORTEST_PRESS;
    earliestPress = state.number("earliestPress", earliestPress, 0, furthest);
    earliestRelease = state.number("earliestRelease", earliestRelease, 0, furthest);
    allForgotten = state.number("allForgotten", allForgotten, 0, furthest);
    needsEmptyScan = state.flag("needsEmptyScan", needsEmptyScan);
  }
}
