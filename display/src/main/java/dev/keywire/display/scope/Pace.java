package dev.keywire.display.scope;

/**
 * Turns the user's time into the machine's. Slow motion applies only while the lines move:
 * otherwise a half-second self-test at a thousandth of the speed would take eight minutes.
 */
public final class Pace {
  /** A machine that can be run a little at a time. */
  public interface Runner {
    /** Runs for this many nanoseconds. */
    void run(long nanos);

    boolean areLinesMoving();
  }

  /** How far into a frame the machine can get before slow motion takes hold. */
  static final long LOOKOUT = 50_000;

  private int slowdown = 1;
  private boolean paused;

  public int slowdown() {
    return slowdown;
  }

  public void setSlowdown(int slowdown) {
    this.slowdown = slowdown;
  }

  public boolean isPaused() {
    return paused;
  }

  public void togglePause() {
    paused = !paused;
  }

  public void spend(long wallNanos, Runner machine) {
    long left = paused ? 0 : wallNanos;
    while (left >= slowdown) {
      int cost = machine.areLinesMoving() ? slowdown : 1;
      long step = slowdown == 1 ? left : Math.min(left / cost, LOOKOUT);
      machine.run(step);
      left -= step * cost;
    }
  }
}
