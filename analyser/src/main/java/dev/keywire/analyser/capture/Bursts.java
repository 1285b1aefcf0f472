package dev.keywire.analyser.capture;

/** Counts a line's runs of pulses at a steady pace, whatever the pace. Times are in ns. */
final class Bursts {
  /** The most by which one period of a clock exceeds its neighbour. */
  private static final double STEADY = 1.6;

  /** In periods. The shortest frame has 8. */
  private static final int SHORTEST_BURST = 6;

  /** Two frames. A run that is longer when the capture ends is taken for a free-running clock. */
  private static final int LONGEST_LAST_BURST = 24;

  private final double shortestHigh;
  private double lastRise = Double.NEGATIVE_INFINITY;
  private double lastFall = Double.NaN;
  private double lastPeriod = Double.NaN;
  private double runStart;
  private long runPeriods;
  private long count;
  private double sumOfLogs;

  /** A fall that comes sooner than {@code shortestHigh} after a rise is taken for ringing. */
  Bursts(double shortestHigh) {
    this.shortestHigh = shortestHigh;
  }

  void edge(double time, boolean rise) {
    if (rise) {
      lastRise = time;
    } else if (time - lastRise >= shortestHigh) {
      double period = time - lastFall;
      if (!(period < STEADY * lastPeriod && lastPeriod < STEADY * period)) {
        endRun();
      }
      runPeriods++;
      lastPeriod = period;
      lastFall = time;
    }
  }

  void finish(double time) {
    if (time - lastFall > STEADY * lastPeriod || runPeriods <= LONGEST_LAST_BURST) {
      endRun();
    }
  }

  long count() {
    return count;
  }

  /** The usual period of the bursts, or else that of a free-running clock, or else NaN. */
  double period() {
    return count > 0 ? Math.exp(sumOfLogs / (double) count) : runPeriod();
  }

  private double runPeriod() {
    return runPeriods < SHORTEST_BURST ? Double.NaN : (lastFall - runStart) / (double) runPeriods;
  }

  private void endRun() {
    if (runPeriods >= SHORTEST_BURST) {
      count++;
      sumOfLogs += Math.log(runPeriod());
    }
    runStart = lastFall;
    runPeriods = 0;
  }
}
