package dev.keywire.analyser.capture;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.UserText;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds channels by what they are called. */
final class ChannelNames {
  private static final int MAX_LISTED = 16;
  private static final Pattern CLOCK = Pattern.compile("clock|clk|takt");
  private static final Pattern DATA = Pattern.compile("dat(?:a|en)?");
  private static final Pattern KEYBOARD = Pattern.compile("kb|key|ps2");
  private static final Pattern MOUSE = Pattern.compile("mouse|aux");
  private static final CharMatcher PLAIN =
      CharMatcher.inRange('a', 'z').or(CharMatcher.inRange('0', '9'));

  private final String file;
  private final List<String> names;
  private final List<String> plainNames;

  /** Each data channel, by what is left of its name without the word for data. */
  private final Map<String, Integer> dataByStem = new HashMap<>();

  ChannelNames(String file, List<String> names) {
    this.file = file;
    this.names = names;
    plainNames = names.stream().map(ChannelNames::plain).toList();
    called(DATA).forEach(i -> dataByStem.putIfAbsent(stem(i, DATA), i));
  }

  private static String plain(String name) {
    return PLAIN.retainFrom(Ascii.toLowerCase(name));
  }

  static boolean suggestsMouse(String name) {
    return MOUSE.matcher(plain(name)).find();
  }

  /**
   * The channel that the user means by a name, a name without its scope, or a number.
   *
   * @throws BadInput if there is none
   */
  int choose(String wanted) {
    String lowerCase = Ascii.toLowerCase(wanted.strip());
    Integer number = Ints.tryParse(lowerCase);
    List<Predicate<Integer>> tests =
        List.of(
            i -> names.get(i).equals(wanted),
            i -> Ascii.toLowerCase("." + names.get(i)).endsWith("." + lowerCase),
            i -> number != null && plainNames.get(i).matches("[a-z]*" + number),
            i -> i.equals(number));
    for (Predicate<Integer> test : tests) {
      OptionalInt found = IntStream.range(0, names.size()).filter(test::test).findFirst();
      if (found.isPresent()) {
        return found.getAsInt();
      }
    }
    throw new BadInput(file + " has no channel " + UserText.quote(wanted) + "; it has " + this);
  }

  /** The likeliest pair by name, of those that agree with what the user chose. */
  Optional<ChannelPair> pair(OptionalInt clock, OptionalInt data) {
    if (clock.isPresent() && data.isPresent()) {
      return Optional.of(new ChannelPair(clock.getAsInt(), data.getAsInt()));
    }
    int[] clocks = clock.isPresent() ? clock.stream().toArray() : called(CLOCK).toArray();
    int[] datas = data.isPresent() ? data.stream().toArray() : called(DATA).toArray();
    if (clocks.length == 1 && datas.length == 1) {
      return Optional.of(new ChannelPair(clocks[0], datas[0])).filter(p -> p.clock() != p.data());
    }
    return IntStream.of(clocks)
        .mapToObj(i -> new ChannelPair(i, dataByStem.getOrDefault(stem(i, CLOCK), i)))
        .filter(pair -> pair.clock() != pair.data() && pair.data() == data.orElse(pair.data()))
        .min(Comparator.comparingInt(pair -> rank(stem(pair.clock(), CLOCK))));
  }

  /** Plain "clock" comes first, then a keyboard's, and a mouse's last. */
  private static int rank(String stem) {
    if (stem.isEmpty()) {
      return 0;
    }
    if (MOUSE.matcher(stem).find()) {
      return 3;
    }
    return KEYBOARD.matcher(stem).find() ? 1 : 2;
  }

  private IntStream called(Pattern word) {
    return IntStream.range(0, names.size()).filter(i -> word.matcher(plainNames.get(i)).find());
  }

  private String stem(int channel, Pattern word) {
    return word.matcher(plainNames.get(channel)).replaceFirst("");
  }

  /** The first few names, for a message. */
  @Override
  public String toString() {
    if (names.isEmpty()) {
      return "no logic channels";
    }
    String listed =
        names.stream().limit(MAX_LISTED).map(UserText::quote).collect(Collectors.joining(", "));
    return listed
        + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
  }
}
