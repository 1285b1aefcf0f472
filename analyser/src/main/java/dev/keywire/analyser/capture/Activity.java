package dev.keywire.analyser.capture;

import com.google.common.collect.Range;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.probe.FrameDecoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How busy each channel is, and how much like a keyboard's clock. It narrows a search for both. */
final class Activity {
  private static final int CLOCKS_TRIED = 4;
  private static final int DATA_LINES_TRIED = 12;

  /** The period of any real keyboard's clock, in ns. */
  private static final Range<Double> REAL_PERIODS = Range.closed(30e3, 200e3);

  private static final double USUAL_PERIOD = (double) Nanos.micros(80);
  private static final Range<Double> STRETCHES = Range.closed(1e-12, 1e12);

  private final List<Channel> channels = new ArrayList<>();
  private final Optional<BadInput> damage;

  private static final class Channel {
    final int number;
    final Bursts debounced = new Bursts((double) FrameDecoder.GLITCH_WIDTH);
    final Bursts raw = new Bursts(0);
    long edges;

    Channel(int number) {
      this.number = number;
    }

    void edge(double time, boolean rise) {
      debounced.edge(time, rise);
      raw.edge(time, rise);
      edges++;
    }

    long realBursts() {
      return REAL_PERIODS.contains(debounced.period()) ? debounced.count() : 0;
    }

    long simulatedBursts() {
      return REAL_PERIODS.contains(raw.period()) ? 0 : raw.count();
    }
  }

  /** Reads the samples through, watching these channels. */
  Activity(Samples samples, List<Integer> watched) throws IOException {
    watched.forEach(number -> channels.add(new Channel(number)));
    samples.select(watched);
    boolean more = samples.next();
    while (more) {
      long before = samples.levels();
      more = samples.next();
      for (long changed = before ^ samples.levels(); changed != 0; changed &= changed - 1) {
        int bit = Long.numberOfTrailingZeros(changed);
        channels.get(bit).edge(samples.exactTime(), (before >> bit & 1) == 0);
      }
    }
    for (Channel channel : channels) {
      channel.debounced.finish(samples.exactTime());
      channel.raw.finish(samples.exactTime());
    }
    damage = watched.stream().flatMap(number -> samples.damage(number).stream()).findFirst();
  }

  /** What was wrong with the first channel that held something other than levels. */
  Optional<BadInput> damage() {
    return damage;
  }

  /** 1, and the round factor that brings this clock to a keyboard's pace, if it is far from it. */
  DoubleStream stretches(int clock) {
    return DoubleStream.concat(
        DoubleStream.of(1),
        channels.stream()
            .filter(c -> c.number == clock && !REAL_PERIODS.contains(c.raw.period()))
            .mapToDouble(c -> USUAL_PERIOD / c.raw.period())
            .filter(STRETCHES::contains)
            .map(Activity::round));
  }

  /** The nearest of 1, 2, 5, 10, 20 and so on, or of their reciprocals. */
  private static double round(double factor) {
    double decade = Math.pow(10, Math.floor(Math.log10(factor)));
    double digits = factor / decade;
    return decade * (digits < 1.4 ? 1 : digits < 3.2 ? 2 : digits < 7.1 ? 5 : 10);
  }

  /** The pairs worth decoding that agree with what the user chose, the busier data lines first. */
  List<ChannelPair> candidates(OptionalInt chosenClock, OptionalInt chosenData) {
    List<ChannelPair> pairs = new ArrayList<>();
    for (Channel clock : clocks(chosenClock).toList()) {
      IntStream dataLines = chosenData.isPresent() ? chosenData.stream() : dataLinesFor(clock);
      dataLines
          .filter(d -> d != clock.number)
          .forEach(d -> pairs.add(new ChannelPair(clock.number, d)));
    }
    return pairs;
  }

  private Stream<Channel> clocks(OptionalInt chosen) {
    return chosen.isPresent()
        ? channels.stream().filter(c -> c.number == chosen.getAsInt())
        : Stream.concat(most(Channel::realBursts), most(Channel::simulatedBursts));
  }

  private Stream<Channel> most(ToLongFunction<Channel> bursts) {
    return channels.stream()
        .filter(c -> bursts.applyAsLong(c) > 0)
        .sorted(Comparator.comparingLong(bursts).reversed())
        .limit(CLOCKS_TRIED);
  }

  /** Data has fewer edges than its clock, give or take some noise. */
  private IntStream dataLinesFor(Channel clock) {
    return channels.stream()
        .filter(c -> c.edges > 0 && c.edges <= 2 * clock.edges)
        .sorted(Comparator.comparingLong(c -> -c.edges))
        .limit(DATA_LINES_TRIED)
        .mapToInt(c -> c.number);
  }
}
