package dev.keywire.analyser.capture;

import static dev.keywire.analyser.capture.ChannelNames.plain;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Pairs the channels whose names say that they are a clock and its data. */
final class NamedPairs {
  /** As many as can be read in one pass. */
  private static final int MAX_PAIRS = Samples.MAX_SELECTED / 2;

  private static final Pattern CLOCK = Pattern.compile("clock|clk|takt|(?<=ps2)c$");
  private static final Pattern DATA = Pattern.compile("dat(?:a|en)?|(?<=ps2)d$");
  private static final Pattern KEYBOARD = Pattern.compile("kb|key");
  private static final Pattern MOUSE = Pattern.compile("mouse|aux");
  private static final Splitter SCOPES = Splitter.on('.');

  /** What is left of a name without the word for its line: with its scopes, and without. */
  private record Line(int channel, String path, String stem) {
    /** In a simulation a plain "clk" is the system's, but in our own files it is the cable's. */
    int rank() {
      if (MOUSE.matcher(path).find()) {
        return 4;
      }
      if (stem.contains("ps2")) {
        return 0;
      }
      return stem.isEmpty() ? 1 : KEYBOARD.matcher(stem).find() ? 2 : 3;
    }

    boolean isKeyboards() {
      return suggestsKeyboard(stem) && !suggestsMouse(path);
    }
  }

  private final List<Line> clocks;
  private final List<Line> dataLines;

  /** A channel that the user chose stands in for all that are named for its line. */
  NamedPairs(List<String> names, OptionalInt clock, OptionalInt data) {
    clocks = lines(names, CLOCK, clock);
    dataLines = lines(names, DATA, data);
  }

  static boolean suggestsMouse(String name) {
    return MOUSE.matcher(plain(name)).find();
  }

  static boolean suggestsLine(String name) {
    return CLOCK.matcher(plain(name)).find() || DATA.matcher(plain(name)).find();
  }

  /** Whether the name is that of a keyboard's signal, whichever it may be. */
  static boolean suggestsKeyboard(String name) {
    return plain(name).contains("ps2") || KEYBOARD.matcher(plain(name)).find();
  }

  /** The likeliest first. */
  List<ChannelPair> pairs() {
    boolean only = clocks.size() == 1 && dataLines.size() == 1;
    ImmutableListMultimap<String, Line> byStem = Multimaps.index(dataLines, Line::stem);
    // Names such as i_ps2_clk and io_ps2_data pair too, unless a keyboard's lines match exactly.
    boolean exact = clocks.stream().anyMatch(c -> c.isKeyboards() && byStem.containsKey(c.stem));
    List<Line> keyboards = dataLines.stream().filter(Line::isKeyboards).toList();
    Function<Line, List<Line>> namedLike =
        clock -> !exact && clock.isKeyboards() ? keyboards : byStem.get(clock.stem);
    return clocks.stream()
        .limit(Samples.MAX_SELECTED)
        .flatMap(
            clock ->
                partners(clock, only ? dataLines : namedLike.apply(clock)).stream()
                    .map(data -> new ChannelPair(clock.channel, data.channel)))
        .filter(pair -> pair.clock() != pair.data())
        .limit(MAX_PAIRS)
        .toList();
  }

  /** Those in the clock's own scope, if there are any. */
  private static List<Line> partners(Line clock, List<Line> dataLines) {
    List<Line> near = dataLines.stream().filter(data -> data.path.equals(clock.path)).toList();
    return near.isEmpty() ? dataLines : near;
  }

  /** The likelier channels that are named for either line, whether or not they pair. */
  IntStream channels() {
    return List.of(clocks, dataLines).stream()
        .flatMap(lines -> lines.stream().limit(MAX_PAIRS / 2))
        .mapToInt(Line::channel);
  }

  private static List<Line> lines(List<String> names, Pattern word, OptionalInt chosen) {
    // A simulator lists a signal once for each scope that it is in.
    Set<String> seen = new HashSet<>();
    IntStream called =
        IntStream.range(0, names.size())
            .filter(i -> word.matcher(plain(names.get(i))).find() && seen.add(names.get(i)));
    return (chosen.isPresent() ? chosen.stream() : called)
        .mapToObj(i -> line(i, names.get(i), word))
        .sorted(Comparator.comparingInt(Line::rank))
        .toList();
  }

  private static Line line(int channel, String name, Pattern word) {
    String own =
        SCOPES
            .splitToStream(name)
            .filter(part -> word.matcher(plain(part)).find())
            .reduce(name, (outer, inner) -> inner);
    return new Line(channel, without(word, name), without(word, own));
  }

  private static String without(Pattern word, String name) {
    return word.matcher(plain(name)).replaceAll("");
  }
}
