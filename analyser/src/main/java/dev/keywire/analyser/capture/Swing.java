package dev.keywire.analyser.capture;

import static com.google.common.collect.BoundType.CLOSED;
import static com.google.common.collect.BoundType.OPEN;

import com.google.common.collect.SortedMultiset;
import com.google.common.collect.TreeMultiset;
import java.util.Optional;

/** Finds the two levels between which a line swings, from a histogram of its volts. */
final class Swing {
  /** Keeps a float's sign, its exponent and six bits more, which is within 2%. */
  private static final int BIN_MASK = -1 << 17;

  private static final int MAX_BINS = 2048;
  private static final int MAX_COUNT = 1 << 30;

  /** A level with fewer readings than this, among many, is a spike. */
  private static final int FEWEST_READINGS = 8;

  private static final int MANY = 32;

  private final TreeMultiset<Float> readings = TreeMultiset.create();

  void add(double volts) {
    float bin = Float.intBitsToFloat(Float.floatToIntBits((float) volts) & BIN_MASK);
    boolean fits = readings.elementSet().size() < MAX_BINS || readings.contains(bin);
    if (Float.isFinite(bin) && fits && readings.size() < MAX_COUNT) {
      readings.add(bin);
    }
  }

  /** A third and two thirds of the way up, unless the line does no more than ripple. */
  Optional<Thresholds> thresholds() {
    SortedMultiset<Float> kept = readings;
    while (kept.elementSet().size() > 1) {
      float middle = kept.elementSet().first() / 2 + kept.elementSet().last() / 2;
      SortedMultiset<Float> lower = kept.headMultiset(middle, CLOSED);
      SortedMultiset<Float> upper = kept.tailMultiset(middle, OPEN);
      int fewer = Math.min(lower.size(), upper.size());
      if (fewer == 0) {
        break;
      }
      if (fewer >= FEWEST_READINGS || kept.size() < MANY * fewer) {
        return between(median(lower), median(upper));
      }
      kept = lower.size() == fewer ? upper : lower;
    }
    return Optional.empty();
  }

  private static Optional<Thresholds> between(double low, double high) {
    double third = (high - low) / 3;
    return high - low > Math.max(Math.abs(low), Math.abs(high)) / 8
        ? Optional.of(new Thresholds(low + third, high - third))
        : Optional.empty();
  }

  private static float median(SortedMultiset<Float> values) {
    return values.stream().skip(values.size() / 2).findFirst().orElseThrow();
  }
}
