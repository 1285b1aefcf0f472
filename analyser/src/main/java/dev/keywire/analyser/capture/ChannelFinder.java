package dev.keywire.analyser.capture;

import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.Lines;
import dev.keywire.bus.UserText;
import dev.keywire.bus.probe.Protocol;
import dev.keywire.bus.probe.ProtocolDetector;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a capture's clock and data: as the user says, or else by name, or else by which pair
 * decodes best. It reads the whole file, so damage comes to light before anything is printed.
 */
public final class ChannelFinder {
  private final Capture capture;
  private final List<String> channels;
  private final ChannelNames names;
  private final OptionalInt clock;
  private final OptionalInt data;
  private long length;

  /** One pair, decoded in both protocols. */
  private static final class Trial {
    final ChannelPair pair;
    final ProtocolDetector detector = new ProtocolDetector();
    private final int clockBit;
    private final int dataBit;
    private int levels = -1;
    long changes = -1;

    Trial(ChannelPair pair, List<Integer> selection) {
      this.pair = pair;
      clockBit = selection.indexOf(pair.clock());
      dataBit = selection.indexOf(pair.data());
    }

    void sample(long time, long all) {
      int next = (int) ((all >> clockBit & 1) * Lines.CLOCK | (all >> dataBit & 1) * Lines.DATA);
      if (next != levels) {
        levels = next;
        changes++;
        detector.levels(time, levels);
      }
    }

    boolean decodes() {
      return detector.soundFrames() > 0;
    }

    /** Almost any line passes for an XT keyboard's data, so an AT frame counts for more. */
    long score() {
      long weight = detector.protocol() == Protocol.AT ? 4 : 1;
      return weight * detector.soundFrames() - detector.unsoundFrames();
    }
  }

  private ChannelFinder(Capture capture, @Nullable String clock, @Nullable String data)
      throws IOException {
    this.capture = capture;
    try (Samples samples = capture.open()) {
      channels = samples.channels();
    }
    names = new ChannelNames(capture.name(), channels);
    this.clock = clock == null ? OptionalInt.empty() : OptionalInt.of(names.choose(clock));
    this.data = data == null ? OptionalInt.empty() : OptionalInt.of(names.choose(data));
  }

  /**
   * The keyboard's lines in a capture.
   *
   * @param clock the channel that the user named, if any; likewise {@code data}
   * @throws BadInput if the file is damaged or lacks them
   */
  public static Signals find(Capture capture, @Nullable String clock, @Nullable String data) {
    try {
      return new ChannelFinder(capture, clock, data).find();
    } catch (IOException e) {
      throw BadInput.cannotRead(capture.name(), e);
    }
  }

  private Signals find() throws IOException {
    if (channels.size() < 2) {
      throw new BadInput(capture.name() + " needs a clock and a data channel; it has " + names);
    }
    if (clock.isPresent() && clock.equals(data)) {
      throw new BadInput(
          "--clock and --data both name " + UserText.quote(channels.get(clock.getAsInt())));
    }
    Optional<Trial> named = decode(names.pair(clock, data).stream().toList()).stream().findFirst();
    boolean chosen = clock.isPresent() && data.isPresent();
    // Lines that are named and quiet are believed. Busy ones that do not decode may be swapped.
    if (named.isPresent() && (chosen || named.get().decodes() || isQuiet(named.get()))) {
      return signals(named.get(), /* guessed= */ false);
    }
    return decode(new Activity(capture, watched()).candidates(clock, data)).stream()
        .filter(trial -> trial.decodes() && trial.score() > 0)
        .max(Comparator.comparingLong(Trial::score))
        .map(best -> signals(best, /* guessed= */ true))
        .or(() -> named.map(trial -> signals(trial, /* guessed= */ false)))
        .orElseThrow(this::notFound);
  }

  /** Too few edges for a frame. */
  private static boolean isQuiet(Trial trial) {
    return trial.changes < 18;
  }

  private List<Integer> watched() {
    return IntStream.concat(
            IntStream.concat(clock.stream(), data.stream()), IntStream.range(0, channels.size()))
        .distinct()
        .limit(Samples.MAX_SELECTED)
        .boxed()
        .toList();
  }

  private List<Trial> decode(List<ChannelPair> pairs) throws IOException {
    if (pairs.isEmpty()) {
      return List.of();
    }
    List<Integer> selection =
        pairs.stream().flatMap(pair -> pair.selection().stream()).distinct().toList();
    List<Trial> trials = pairs.stream().map(pair -> new Trial(pair, selection)).toList();
    try (Samples samples = capture.open()) {
      samples.select(selection);
      while (samples.next()) {
        for (Trial trial : trials) {
          trial.sample(samples.time(), samples.levels());
        }
      }
      length = samples.time();
    }
    trials.forEach(trial -> trial.detector.finish(length));
    return trials;
  }

  private Signals signals(Trial trial, boolean guessed) {
    return new Signals(capture, trial.pair, channels, trial.detector.protocol(), guessed, length);
  }

  private BadInput notFound() {
    return new BadInput(
        capture.name()
            + ": no two channels are named, or behave, like a keyboard's clock and data;"
            + " choose --clock and --data from "
            + names);
  }
}
