package dev.keywire.analyser.capture;

import dev.keywire.bus.Nanos;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** How busy each channel is, and how much like a keyboard's clock. It narrows a search for both. */
final class Activity {
  private static final int CLOCKS_TRIED = 4;
  private static final int DATA_LINES_TRIED = 12;

  /** The phases of any keyboard's clock lie between these. */
  private static final long SHORTEST_PHASE = Nanos.micros(15);

  private static final long LONGEST_PHASE = Nanos.micros(100);

  /** The shortest frame has 17 phases. */
  private static final int SHORTEST_BURST = 12;

  /** Two frames. A run that is longer when the capture ends is taken for a free-running clock. */
  private static final int LONGEST_LAST_BURST = 48;

  private final List<Channel> channels = new ArrayList<>();

  private static final class Channel {
    final int number;
    long lastEdge;
    long edges;
    long phasesInStep;
    long bursts;

    Channel(int number) {
      this.number = number;
    }

    void edge(long time) {
      long phase = time - lastEdge;
      if (phase >= SHORTEST_PHASE && phase <= LONGEST_PHASE) {
        phasesInStep++;
      } else {
        endRun();
      }
      lastEdge = time;
      edges++;
    }

    void finish(long time) {
      if (time - lastEdge > LONGEST_PHASE || phasesInStep <= LONGEST_LAST_BURST) {
        endRun();
      }
    }

    private void endRun() {
      bursts += phasesInStep >= SHORTEST_BURST ? 1 : 0;
      phasesInStep = 0;
    }
  }

  /** Reads the capture through, watching these channels. */
  Activity(Capture capture, List<Integer> watched) throws IOException {
    watched.forEach(number -> channels.add(new Channel(number)));
    try (Samples samples = capture.open()) {
      samples.select(watched);
      boolean more = samples.next();
      while (more) {
        long before = samples.levels();
        more = samples.next();
        for (long changed = before ^ samples.levels(); changed != 0; changed &= changed - 1) {
          channels.get(Long.numberOfTrailingZeros(changed)).edge(samples.time());
        }
      }
      channels.forEach(channel -> channel.finish(samples.time()));
    }
  }

  /** The pairs worth decoding that agree with what the user chose, the busier data lines first. */
  List<ChannelPair> candidates(OptionalInt chosenClock, OptionalInt chosenData) {
    List<ChannelPair> pairs = new ArrayList<>();
    for (Channel clock : clocks(chosenClock)) {
      IntStream dataLines = chosenData.isPresent() ? chosenData.stream() : dataLinesFor(clock);
      dataLines
          .filter(d -> d != clock.number)
          .forEach(d -> pairs.add(new ChannelPair(clock.number, d)));
    }
    return pairs;
  }

  private List<Channel> clocks(OptionalInt chosen) {
    return channels.stream()
        .filter(c -> chosen.isPresent() ? c.number == chosen.getAsInt() : c.bursts > 0)
        .sorted(Comparator.comparingLong(c -> -c.bursts))
        .limit(CLOCKS_TRIED)
        .toList();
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
