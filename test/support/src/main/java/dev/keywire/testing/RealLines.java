package dev.keywire.testing;

import static dev.keywire.testing.Waveform.CLOCK;
import static dev.keywire.testing.Waveform.DATA;

import dev.keywire.testing.Waveform.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random conversation as a real cable and analyser would leave it: with jitter, late clocks,
 * holds of any length, hasty requests, and either ringing and spikes or coarse samples.
 */
public final class RealLines {
  /** A byte, and who sent it. */
  public record Sent(boolean byHost, int value) {}

  private static final int BYTES = 8;
  private static final double JITTER = 2;

  private final Random random;
  private final Waveform waveform = new Waveform().pause(1000);
  private final List<Sent> sent = new ArrayList<>();
  private final List<Change> changes;
  private final double low;
  private final double high;
  private final double setUp;
  private final int lateClock;

  public RealLines(long seed) {
    random = new Random(seed);
    low = random.nextDouble(28, 50);
    high = random.nextDouble(32, 50);
    setUp = random.nextDouble(8, 22);
    lateClock = random.nextInt(1, 20);
    for (int i = 0; i < BYTES; i++) {
      Sent next = new Sent(random.nextInt(3) == 0, random.nextInt(256));
      sent.add(next);
      if (next.byHost()) {
        fromHost(Waveform.atBits(next.value()));
      } else {
        fromDevice(Waveform.atBits(next.value()));
      }
      hold();
      waveform.pause(50 + anyLength(3000));
    }
    waveform.pause(1000);
    changes = random.nextBoolean() ? noisy() : sampled(random.nextInt(1000, 10_001));
  }

  public List<Sent> sent() {
    return sent;
  }

  /** The last one marks the end of the capture. */
  public List<Change> changes() {
    return changes;
  }

  private void fromDevice(int bits) {
    for (int i = 0; i < 11; i++) {
      waveform.pause(i == 0 ? 0 : highBefore(i) - setUp).data(bits >> i).pause(setUp);
      waveform.clock(0).pause(jittered(low)).clock(1);
    }
  }

  private void fromHost(int bits) {
    waveform.clock(0).pause(100 + anyLength(500));
    switch (random.nextInt(3)) {
      case 0 -> waveform.data(0).pause(anyLength(200)).clock(1);
      case 1 -> waveform.data(0).clock(1);
      default -> waveform.clock(1).pause(anyLength(15)).data(0);
    }
    waveform.pause(30 + anyLength(5000));
    double delay = random.nextDouble(12);
    for (int i = 1; i <= 10; i++) {
      waveform.pause(i == 1 ? 0 : highBefore(i)).clock(0).pause(delay).data(bits >> i);
      waveform.pause(jittered(low) - delay).clock(1);
    }
    waveform.pause(high - setUp).data(0).pause(setUp).clock(0).pause(low).clock(1);
  }

  /** The host may take the clock before the device has let it go, or data after an acknowledge. */
  private void hold() {
    double release = random.nextDouble(12);
    switch (random.nextInt(4)) {
      case 0 -> waveform.pause(release).data(1);
      case 1 -> waveform.pause(release).data(1).pause(anyLength(200)).clock(0);
      case 2 -> waveform.clock(0).pause(release).data(1);
      default -> waveform.pause(anyLength(12)).clock(0).pause(release).data(1);
    }
    waveform.pause(anyLength(20_000)).clock(1);
  }

  private double highBefore(int clock) {
    return jittered(high) + (clock == lateClock ? 14 : 0);
  }

  private double jittered(double micros) {
    return micros + random.nextDouble(-JITTER, JITTER);
  }

  /** As likely in one decade as in the next, from a microsecond. */
  private double anyLength(double longest) {
    return Math.pow(longest, random.nextDouble());
  }

  private List<Change> noisy() {
    List<Change> clean = waveform.changes();
    for (int i = 1; i < clean.size(); i++) {
      Change edge = clean.get(i);
      double time = (double) edge.time() / 1000;
      int lines = edge.levels() ^ clean.get(i - 1).levels();
      for (int ring = random.nextInt(4); ring > 0; ring--) {
        waveform.glitch(lines, time + 0.04 * ring - 0.02, 0.02);
      }
      if (random.nextInt(20) == 0) {
        int line = random.nextBoolean() ? CLOCK : DATA;
        waveform.glitch(line, time + random.nextDouble(40), random.nextDouble(0.02, 1.5));
      }
    }
    return ended(waveform.changes());
  }

  private List<Change> sampled(long period) {
    return ended(
        waveform.changes().stream()
            .map(change -> (change.time() + period - 1) / period * period)
            .distinct()
            .map(time -> new Change(time, waveform.levelsAt(time)))
            .toList());
  }

  private List<Change> ended(List<Change> edges) {
    List<Change> all = new ArrayList<>(edges);
    all.add(new Change(waveform.end(), CLOCK | DATA));
    return all;
  }
}
