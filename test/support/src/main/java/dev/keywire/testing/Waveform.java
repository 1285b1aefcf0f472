package dev.keywire.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Clock and data drawn by hand from the datasheets' timing diagrams, with no help from the product.
 * Arguments are in microseconds; results are in nanoseconds.
 */
public final class Waveform {
  public static final int CLOCK = 1;
  public static final int DATA = 2;

  /** The levels from a time on. */
  public record Change(long time, int levels) {}

  private final NavigableMap<Long, Integer> changes = new TreeMap<>(Map.of(0L, CLOCK | DATA));
  private long now;
  private double low = 40;
  private double high = 40;
  private double setUp = 20;

  /** Sets the timing of the AT and XT clone frames that follow. */
  public Waveform timing(double low, double high, double setUp) {
    this.low = low;
    this.high = high;
    this.setUp = setUp;
    return this;
  }

  public Waveform pause(double micros) {
    now += nanos(micros);
    return this;
  }

  public Waveform clock(int level) {
    return set(CLOCK, level);
  }

  public Waveform data(int level) {
    return set(DATA, level);
  }

  private Waveform set(int line, int level) {
    changes.put(now, (levelsAt(now) & ~line) | ((level & 1) * line));
    return this;
  }

  /** The 11 bits of an AT frame, first bit lowest. */
  public static int atBits(int value) {
    return value << 1 | (Integer.bitCount(value) % 2 == 0 ? 0x200 : 0) | 0x400;
  }

  /** Clocks bits out as a device does, and stops at the last rising edge. */
  public Waveform deviceBits(int bits, int count) {
    for (int i = 0; i < count; i++) {
      pause(i == 0 ? 0 : high - setUp).data(bits >> i).pause(setUp).clock(0).pause(low).clock(1);
    }
    return this;
  }

  public Waveform fromDevice(int value) {
    return deviceBits(atBits(value), 11);
  }

  public Waveform inhibit(double micros) {
    return clock(0).pause(10).data(1).pause(micros - 10).clock(1);
  }

  public Waveform requestToSend() {
    return clock(0).pause(35).data(0).pause(125).clock(1);
  }

  /** The bits after the start bit, as a host puts them on the device's clock. */
  public Waveform hostBits(int bits, int count) {
    for (int i = 1; i <= count; i++) {
      pause(i == 1 ? 0 : high).clock(0).pause(8).data(bits >> i).pause(low - 8).clock(1);
    }
    return this;
  }

  public Waveform acknowledge() {
    return pause(15).data(0).pause(high - 15).clock(0).pause(low).clock(1).pause(5).data(1);
  }

  public Waveform fromHost(int value) {
    return requestToSend().pause(1000).hostBits(atBits(value), 10).acknowledge();
  }

  /** Starts and ends with data low. */
  public Waveform xtIbm(int value) {
    for (int i = 0; i < 10; i++) {
      pause(i == 0 ? 0 : 66).clock(0).pause(5).data((value << 1 | 1) >> i);
      pause(i == 0 ? 115 : 25).clock(1);
    }
    return this;
  }

  public Waveform xtClone(int value) {
    return deviceBits(value << 1 | 1, 9).pause(10).data(1);
  }

  /** Turns a line over for a while. */
  public Waveform glitch(int line, double atMicros, double micros) {
    long from = nanos(atMicros);
    long to = from + nanos(micros);
    changes.put(to, levelsAt(to));
    changes.put(from, levelsAt(from));
    changes.subMap(from, to).replaceAll((time, levels) -> levels ^ line);
    return this;
  }

  public int levelsAt(long time) {
    return changes.floorEntry(time).getValue();
  }

  public long end() {
    return now;
  }

  public List<Change> changes() {
    return changes(0, now);
  }

  /** What an analyser would hold that ran between these times, given in nanoseconds. */
  public List<Change> changes(long from, long to) {
    List<Change> seen = new ArrayList<>(List.of(new Change(from, levelsAt(from))));
    changes.subMap(from, false, to, true).forEach((t, levels) -> seen.add(new Change(t, levels)));
    return seen;
  }

  private static long nanos(double micros) {
    return Math.round(micros * 1000);
  }
}
