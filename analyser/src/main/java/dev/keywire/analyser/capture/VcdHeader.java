package dev.keywire.analyser.capture;

import com.google.common.primitives.Doubles;
import dev.keywire.bus.UserText;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A VCD file's declarations: its signals and its time scale. */
final class VcdHeader {
  private static final int MAX_CHARACTERS = 4 << 20;
  private static final int MAX_PATH_LENGTH = 1024;
  private static final Pattern TIME_SCALE = Pattern.compile("([0-9.]+)(\\D+)");

  /** sigrok's time scale is finer than its samples, and only a comment gives their rate. */
  private static final Pattern SIGROK_RATE = Pattern.compile("channels at (.{1,20}?Hz)");

  /** A signal of one bit. */
  record Signal(String code, String scope, String name) {}

  private final TextScanner text;
  private final Deque<String> scopes = new ArrayDeque<>(List.of(""));
  private final Set<String> codes = new HashSet<>();
  private final List<Signal> signals = new ArrayList<>();
  private int characters;
  private double tick;
  private double period;

  /** Reads up to the end of the declarations. */
  VcdHeader(TextScanner text) throws IOException {
    this.text = text;
    String keyword;
    do {
      keyword = word();
      // Home-made loggers leave $enddefinitions out.
      if (!signals.isEmpty() && keyword.startsWith("#")) {
        text.unread(keyword);
        return;
      }
      // sigrok-cli may print a line of its own before the first keyword.
      if (keyword.startsWith("$") && !keyword.equals("$end")) {
        declare(keyword, arguments());
      }
    } while (!keyword.equals("$enddefinitions"));
  }

  List<Signal> signals() {
    return signals;
  }

  /** The signals' names, with their scopes where two different signals have the same. */
  List<String> names() {
    Map<String, String> firstCodes = new HashMap<>();
    Set<String> clashes = new HashSet<>();
    for (Signal signal : signals) {
      if (!firstCodes.computeIfAbsent(signal.name, name -> signal.code).equals(signal.code)) {
        clashes.add(signal.name);
      }
    }
    return signals.stream().map(s -> clashes.contains(s.name) ? s.scope + s.name : s.name).toList();
  }

  /** The codes of all signals, of any width. */
  Set<String> codes() {
    return codes;
  }

  /** The nanoseconds in a unit of the file's time, or 0 if it does not say. */
  double tick() {
    return tick;
  }

  /** The nanoseconds between the analyser's samples, or 0 if the file does not say. */
  double period() {
    return period;
  }

  private void declare(String keyword, List<String> arguments) {
    switch (keyword) {
      case "$timescale" -> tick = parseTick(String.join("", arguments));
      case "$scope" -> enterScope(arguments.size() < 2 ? "" : arguments.get(1));
      case "$upscope" -> {
        if (scopes.size() > 1) {
          scopes.pop();
        }
      }
      case "$var" -> declareSignal(arguments);
      case "$comment" -> {
        Matcher rate = SIGROK_RATE.matcher(String.join(" ", arguments));
        if (rate.find()) {
          period = Units.periodAt(rate.group(1)).orElse(0);
        }
      }
      default -> {}
    }
  }

  private double parseTick(String scale) {
    Matcher parts = TIME_SCALE.matcher(scale);
    Double count = parts.matches() ? Doubles.tryParse(parts.group(1)) : null;
    OptionalDouble unit = count == null ? OptionalDouble.empty() : Units.nanosIn(parts.group(2));
    if (count == null || count <= 0 || unit.isEmpty()) {
      throw text.refusal(UserText.quote(scale) + " is not a time scale");
    }
    return count * unit.getAsDouble();
  }

  private void enterScope(String name) {
    String path = scopes.element() + name + ".";
    if (path.length() > MAX_PATH_LENGTH) {
      throw text.refusal("the scope's path is past the limit of 1024 characters");
    }
    count(path);
    scopes.push(path);
  }

  private void declareSignal(List<String> arguments) {
    if (arguments.size() < 4) {
      throw text.refusal("$var needs a type, a width, a code and a name");
    }
    codes.add(arguments.get(2));
    if (arguments.get(1).equals("1") && !arguments.get(0).equals("real")) {
      String name = String.join(" ", arguments.subList(3, arguments.size())).replace(" [", "[");
      signals.add(new Signal(arguments.get(2), count(scopes.element()), name));
    }
  }

  private List<String> arguments() throws IOException {
    List<String> words = new ArrayList<>();
    for (String word = word(); !word.equals("$end"); word = word()) {
      words.add(word);
    }
    return words;
  }

  private String word() throws IOException {
    String word = text.word();
    if (word == null) {
      throw text.refusal("the file ends before $enddefinitions");
    }
    return count(word);
  }

  /** Counts text that is kept against the limit. */
  private String count(String kept) {
    characters += kept.length() + 1;
    if (characters > MAX_CHARACTERS) {
      throw text.refusal("the declarations are past the limit of 4 Mi characters");
    }
    return kept;
  }
}
