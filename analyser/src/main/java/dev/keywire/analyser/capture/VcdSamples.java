package dev.keywire.analyser.capture;

import com.google.common.primitives.Longs;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.UserText;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A value change dump. Its signals of one bit are the channels. A value that is unknown or undriven
 * reads as high, as the pull-up resistors would make it.
 */
final class VcdSamples extends Samples {
  private final TextScanner text;
  private final VcdHeader header;
  private final List<String> channels;
  private final double tick;
  private final double period;

  /** For each code, its bits in the levels. Several signals may share a code. */
  private final Map<String, Long> masks = new HashMap<>();

  private long levels = -1;
  private long ticks;
  private boolean stamped;
  private boolean anyValue;
  private boolean ended;

  /** A {@code period} other than 0 stands in for what the file does not say. */
  VcdSamples(TextScanner text, double period) throws IOException {
    this.text = text;
    header = new VcdHeader(text);
    channels = header.names();
    tick = header.tick() > 0 ? header.tick() : period;
    if (tick == 0) {
      throw refusal("there is no $timescale; give --sample-rate");
    }
    this.period = period > 0 ? period : Math.max(tick, header.period());
  }

  @Override
  List<String> channels() {
    return channels;
  }

  @Override
  double period() {
    return period;
  }

  @Override
  void select(List<Integer> selected) {
    header.codes().forEach(code -> masks.put(code, 0L));
    for (int i = 0; i < selected.size(); i++) {
      masks.merge(header.signals().get(selected.get(i)).code(), 1L << i, (a, b) -> a | b);
    }
  }

  /** A sample is whole only once a later time stamp, or the end, has been read. */
  @Override
  boolean next() throws IOException {
    if (ended) {
      return false;
    }
    for (String word = text.word(); word != null; word = text.word()) {
      if (word.charAt(0) != '#') {
        change(word);
        continue;
      }
      long stamp = parseStamp(word);
      // Values that come before any stamp are those of time 0.
      boolean whole = (stamped || anyValue) && stamp > ticks;
      if (whole) {
        publish();
      }
      ticks = stamp;
      stamped = true;
      if (whole) {
        return true;
      }
    }
    ended = true;
    publish();
    return true;
  }

  private void publish() {
    setTime((double) ticks * tick);
    setLevels(levels);
  }

  private long parseStamp(String word) throws IOException {
    Long stamp = Longs.tryParse(word.substring(1));
    if (stamp == null || (stamped && stamp < ticks)) {
      String problem =
          stamp == null ? UserText.quote(word) + " is not a time" : "time goes backwards";
      // The first digits of a time read as an earlier one.
      throw refusal(text.isSpent() ? problem + "; the file may be cut short" : problem);
    }
    return stamp;
  }

  private void change(String word) throws IOException {
    switch (word.charAt(0)) {
      case '$' -> skipKeyword(word);
      case '0', '1', 'x', 'X', 'z', 'Z', 'l', 'L', 'h', 'H', 'u', 'U', 'w', 'W', '-' ->
          set(word.length() > 1 ? word.substring(1) : requireWord(), word.charAt(0));
      case 'b', 'B' -> set(requireWord(), word.charAt(word.length() - 1));
      case 'r', 'R', 's', 'S' -> set(requireWord(), '1');
      default -> throw refusal(UserText.quote(word) + " is not a change of value");
    }
  }

  private void set(String code, char value) {
    Long mask = masks.get(code);
    if (mask == null) {
      throw refusal("no signal has the code " + UserText.quote(code));
    }
    anyValue = true;
    levels = value == '0' || value == 'l' || value == 'L' ? levels & ~mask : levels | mask;
  }

  /** What stands between {@code $dumpvars} or its like and {@code $end} is ordinary changes. */
  private void skipKeyword(String keyword) throws IOException {
    String word = keyword;
    while (!keyword.startsWith("$dump") && !word.equals("$end")) {
      word = requireWord();
    }
  }

  private String requireWord() throws IOException {
    String word = text.word();
    if (word == null) {
      throw refusal("the file is cut short");
    }
    return word;
  }

  @Override
  BadInput refusal(String problem) {
    return text.refusal(problem);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
