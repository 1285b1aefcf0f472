package dev.keywire.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.keywire.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Every command, flag and verb, with the words that may follow it. They are found as a user finds
 * them: from the help, and from the choices that a wrong word is refused with.
 */
final class Vocabulary {
  private static final Pattern CHOICES = Pattern.compile("'\\?'; choose from (.*)");
  private static final Pattern FLAG =
      Pattern.compile("^ {2}(?:(-\\w), | {4})(--[\\w-]+)(=\\S+)?", Pattern.MULTILINE);

  private final List<String> lines = new ArrayList<>();

  private Vocabulary() {}

  static List<String> lines() {
    Vocabulary vocabulary = new Vocabulary();
    vocabulary.addFlags("keywire", output("", "--help"));
    choicesIn(output("", "?")).forEach(vocabulary::addCommand);
    vocabulary.addWords("verb ", "", "script", "-");
    vocabulary.addWords("z88 verb ", "", "z88", "--no-routine", "-");
    return vocabulary.lines;
  }

  private void addCommand(String command) {
    lines.add("keywire " + command);
    for (String flag : addFlags("keywire " + command, output("", command, "--help"))) {
      String wrong = flag + "=?";
      List<String> names = choicesIn(output("", command, wrong));
      // The command may have asked for its file first.
      (names.isEmpty() ? choicesIn(output("boot", command, wrong, "-")) : names)
          .forEach(name -> lines.add("keywire " + command + " " + flag + "=" + name));
    }
  }

  /** Returns those whose value is a name from a list. */
  private List<String> addFlags(String command, String help) {
    List<String> takingNames = new ArrayList<>();
    for (MatchResult flag : FLAG.matcher(help).results().toList()) {
      if (flag.group(1) != null) {
        lines.add(command + " " + flag.group(1));
      }
      lines.add(command + " " + flag.group(2) + (flag.group(3) == null ? "" : "="));
      if ("=NAME".equals(flag.group(3))) {
        takingNames.add(flag.group(2));
      }
    }
    return takingNames;
  }

  /** The script's second line is a mistake too, so that the first is never run. */
  private void addWords(String kind, String start, String... command) {
    List<String> choices = choicesIn(output(start + "?\n!", command));
    if (choices.stream().anyMatch(word -> start.endsWith(" " + word + " "))) {
      return; // A list, which can go on for ever.
    }
    for (String word : choices) {
      lines.add(kind + start + word);
      addWords(kind, start + word + " ", command);
    }
  }

  private static List<String> choicesIn(String refusal) {
    Matcher choices = CHOICES.matcher(refusal);
    return choices.find() ? Splitter.on(", ").splitToList(choices.group(1)) : List.of();
  }

  private static String output(String input, String... arguments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, UTF_8);
    Main.run(arguments, new ByteArrayInputStream(input.getBytes(UTF_8)), out, out);
    return bytes.toString(UTF_8);
  }
}
