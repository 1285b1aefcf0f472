package dev.keywire.bridge.generator;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns Javadoc into another language's comments.
 *
 * @param opening what starts a comment
 * @param code how code is marked, with {@code %s} for it
 * @param member names a member of a class, given both; or a class, given nothing for the member
 * @param failures how a sentence starts that tells of each of Java's exceptions
 */
record Comments(
    Api api, String opening, String code, BinaryOperator<String> member, Map<String, String> failures) {
  static final int WIDTH = 100;

  /** A comment of one line if that fits, with its line break. */
  String of(String javadoc, String owner, int indent) {
    String text = replace(javadoc.replaceAll("\\s+", " "), "\\{@code (.*?)}", it -> code.formatted(it.group(1)));
    text = replace(text, "\\{@link ([\\w.]*)#?(\\w*)}", it -> link(it.group(1).isEmpty() ? owner : it.group(1), it.group(2)));
    text = replace(text, "@throws (\\w+) ([^@]*[^@ ])", it -> failures.get(it.group(1)) + " " + it.group(2) + ".");
    text = replace(text, "@param (\\w+) ([^@]*[^@ ])", it -> code.formatted(it.group(1)) + " " + it.group(2) + ".");
    text = text.replace("<sup>", "^").replaceAll("</?em>|</sup>", "").replace("*/", "* /");
    String line = opening + " " + text + " */";
    if (indent + line.length() <= WIDTH && !text.contains("<p>")) {
      return line.indent(indent);
    }
    List<String> paragraphs = new ArrayList<>();
    Splitter.on("<p>").split(text).forEach(it -> paragraphs.add(wrap(it, " * ", " * ", WIDTH - indent)));
    return (opening + "\n" + String.join("\n *\n", paragraphs) + "\n */").indent(indent);
  }

  private String link(String owner, String name) {
    String id = api.type(owner).choices().get(name);
    return id == null ? member.apply(owner, name) : code.formatted(id);
  }

  private static String replace(String text, String regex, Function<MatchResult, String> by) {
    return Pattern.compile(regex).matcher(text).replaceAll(it -> Matcher.quoteReplacement(by.apply(it)));
  }

  /** Breaks a text at its spaces. The first line has one margin, and the rest another. */
  static String wrap(String text, String first, String rest, int width) {
    return wrap(Splitter.on(' ').omitEmptyStrings().splitToList(text), first, rest, width);
  }

  static String wrap(List<String> words, String first, String rest, int width) {
    StringBuilder lines = new StringBuilder(first);
    String space = "";
    for (String word : words) {
      int column = lines.length() - lines.lastIndexOf("\n") - 1;
      lines.append(!space.isEmpty() && column + 1 + word.length() > width ? "\n" + rest : space).append(word);
      space = " ";
    }
    return lines.toString();
  }
}
