package dev.keywire.keyboard.matrix;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import java.util.Arrays;

/**
 * Switches at the crossings of drive lines and sense lines, with no diodes.
 *
 * <p>A closed switch conducts both ways, so a driven line reaches every sense line that any chain
 * of closed switches leads to: three corners of a rectangle read as four. Lines are given as bit
 * masks in which 1 means active, whatever the board's polarity. Contact resistance is left out, so
 * a long chain conducts as well as a short one.
 */
public final class SwitchMatrix implements Stateful {
  private final int senseLines;

  /** For each drive line, the sense lines that its closed switches touch. */
  private final int[] closed;

  /** The drive lines that have a closed switch. */
  private int busyLines;

  /** Makes a matrix of up to 31 lines each way, with every switch open. */
  public SwitchMatrix(int driveLines, int senseLines) {
    checkArgument(driveLines < Integer.SIZE && senseLines < Integer.SIZE, "too many lines");
    this.senseLines = senseLines;
    closed = new int[driveLines];
  }

  public void set(int driveLine, int senseLine, boolean isClosed) {
    closed[driveLine] = withBit(closed[driveLine], senseLine, isClosed);
    noteLine(driveLine);
  }

  public void openAll() {
    Arrays.fill(closed, 0);
    busyLines = 0;
  }

  public boolean isClosed(int driveLine, int senseLine) {
    return (closed[driveLine] & (1 << senseLine)) != 0;
  }

  /** Whether an open switch reads as closed. */
  public boolean isGhost(int driveLine, int senseLine) {
    return (sense(1 << driveLine) & ~closed[driveLine] & (1 << senseLine)) != 0;
  }

  /** The sense lines that answer when the lines in {@code drivenLines} are driven together. */
  public int sense(int drivenLines) {
    int sensed = 0;
    int unreached = busyLines;
    for (int reached = drivenLines & unreached; reached != 0; ) {
      unreached &= ~reached;
      for (; reached != 0; reached &= reached - 1) {
        sensed |= closed[Integer.numberOfTrailingZeros(reached)];
      }
      for (int rest = unreached; rest != 0; rest &= rest - 1) {
        if ((closed[Integer.numberOfTrailingZeros(rest)] & sensed) != 0) {
          reached |= Integer.lowestOneBit(rest);
        }
      }
    }
    return sensed;
  }

  private void noteLine(int driveLine) {
    busyLines = withBit(busyLines, driveLine, closed[driveLine] != 0);
  }

  private static int withBit(int bits, int position, boolean set) {
    return set ? bits | (1 << position) : bits & ~(1 << position);
  }

  @Override
  public void transfer(State state) {
    state.array("closed", closed, 0, (1 << senseLines) - 1);
    for (int line = 0; line < closed.length; line++) {
      noteLine(line);
    }
  }
}
