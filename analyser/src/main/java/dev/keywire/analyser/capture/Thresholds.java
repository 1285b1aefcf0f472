package dev.keywire.analyser.capture;

/** The volts at which a line goes low and high. Between them it keeps its level. */
record Thresholds(double low, double high) {
  static final Thresholds TTL = new Thresholds(0.8, 2.0);

  boolean isHigh(double volts, boolean wasHigh) {
    return volts >= high || (volts > low && wasHigh);
  }
}
