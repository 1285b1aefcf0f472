package dev.keywire.analyser.capture;

import com.google.common.primitives.Doubles;
import dev.keywire.analyser.text.BadInput;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One reading of a capture, from start to end, in constant memory. Choose channels with {@link
 * #select}, then call {@link #next} until it returns false.
 */
abstract class Samples implements Closeable {
  /** As many channels as {@link #levels} has bits. */
  static final int MAX_SELECTED = Long.SIZE;

  /** About 31 years, in ns. */
  private static final double MAX_TIME = 1e18;

  private long origin;
  private long time = -1;
  private double exactOrigin;
  private double exactTime;
  private long levels;

  /** The names of the logic channels. */
  abstract List<String> channels();

  /** The time between samples in ns, or 0 if the file does not say. */
  abstract double period();

  /** Makes bit n of {@link #levels} stand for the nth of these {@link #channels}. */
  abstract void select(List<Integer> channels);

  /**
   * Moves to the first sample, or to a later one, passing over none in which a selected channel
   * changes. At the end, {@link #time} is that of the capture's end.
   *
   * @throws BadInput if the file is damaged
   */
  abstract boolean next() throws IOException;

  /** A refusal that names the file and the place reached. */
  abstract BadInput refusal(String problem);

  /** The first thing so far in this channel that was not a level. It spoils no other channel. */
  Optional<BadInput> damage(int channel) {
    return Optional.empty();
  }

  /** Reads to the end, and gives the thresholds that suit the swing of each channel of volts. */
  Map<Integer, Thresholds> measureSwings(List<Integer> channels) throws IOException {
    return Map.of();
  }

  /** Nanoseconds since the first sample, which a fast simulation needs unrounded. */
  final double exactTime() {
    return exactTime;
  }

  /** Nanoseconds since the first sample, multiplied by {@code stretch}. */
  final long time(double stretch) {
    return stretch == 1 ? Math.max(0, time) : bounded(exactTime * stretch);
  }

  /** The first sample's time as the file has it, likewise. It is negative before a trigger. */
  final long origin(double stretch) {
    return stretch == 1 ? origin : bounded(exactOrigin * stretch);
  }

  private static long bounded(double nanos) {
    return Math.round(Doubles.constrainToRange(nanos, -MAX_TIME, MAX_TIME));
  }

  final long levels() {
    return levels;
  }

  final void setLevels(long levels) {
    this.levels = levels;
  }

  /** Takes the time as the file has it. */
  final void setTime(double nanos) {
    if (time < 0) {
      origin = Math.round(nanos);
      exactOrigin = nanos;
    }
    if (!(Math.abs(nanos - (double) origin) <= MAX_TIME && Math.abs(nanos) <= 4 * MAX_TIME)) {
      throw refusal("the time is past the limit of 31 years");
    }
    long next = Math.round(nanos) - origin;
    if (next < time(1)) {
      throw refusal("time goes backwards");
    }
    time = next;
    exactTime = Math.max(exactTime, nanos - exactOrigin);
  }
}
