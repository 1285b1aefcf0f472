package dev.keywire.blink.machine;

import dev.keywire.blink.Z88Key;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.keyboard.matrix.SwitchMatrix;

/**
 * The 8 by 8 membrane between A15-A8 and D7-D0, both active low.
 *
 * <p>From the service manual's Figure 1.3. Each address line has a diode, so a high line never
 * fights a low one; the keys have none, so they ghost. Left out: the resistors, so whether a long
 * chain of keys really ghosts is unconfirmed.
 */
public final class Matrix implements Stateful {
  static final int ALL_LOW = 0x00;
  static final int ALL_HIGH = 0xFF;
  static final int LINES = 8;

  private static final int FIRST_ADDRESS_LINE = 8;

  private final SwitchMatrix switches = new SwitchMatrix(LINES, LINES);

  /** D7-D0 while A15-A8 carry {@code highByte}. */
  public int read(int highByte) {
    return ~switches.sense(~highByte & ALL_HIGH) & ALL_HIGH;
  }

  public boolean isClosed(Z88Key key) {
    return switches.isClosed(driveLine(key), key.dataLine());
  }

  /** The sum of their {@link Z88Key#bit}s. */
  long closedKeys() {
    long keys = 0;
    for (int index = 0; index < KeySets.KEYS; index++) {
      keys = KeySets.with(keys, KeySets.at(index), isClosed(KeySets.at(index)));
    }
    return keys;
  }

  public boolean isGhost(Z88Key key) {
    return switches.isGhost(driveLine(key), key.dataLine());
  }

  void set(Z88Key key, boolean closed) {
    switches.set(driveLine(key), key.dataLine(), closed);
  }

  private static int driveLine(Z88Key key) {
    return key.addressLine() - FIRST_ADDRESS_LINE;
  }

  @Override
  public void transfer(State state) {
    switches.transfer(state);
  }
}
