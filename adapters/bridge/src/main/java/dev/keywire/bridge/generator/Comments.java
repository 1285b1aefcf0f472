package dev.keywire.bridge.generator;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns Javadoc into another language's comments. A paragraph that starts with "In Java," or "In
 * Java and C," is kept only for a language that it names.
 *
 * @param opening what starts a comment
 * @param failure what starts a sentence that tells of an exception
 */
record Comments(Api api, String language, String opening, String failure, Words words) {
  static final int WIDTH = 100;

  /** Of a paragraph or a tag. */
  private static final String END = "(?= <p>| @throws| @param|$)";

  /** What a language calls the things that Javadoc marks. */
  interface Words {
    String code(String text);

    /** A class if there is no member. {@code isOwn} says that the comment is in that class. */
    String link(String owner, String member, boolean isOwn);
  }

  /** A comment of one line if that fits. */
  String of(String javadoc, String owner, int indent) {
    String text = javadoc.replaceAll("\\s+", " ");
    text =
        replace(
            text,
            "<p>In ([\\w ]+), .*?" + END,
            it -> it.group(1).endsWith(language) ? it.group() : "");
    text =
        replace(
            text,
            "@throws (\\w+) (.*?)" + END,
            it -> failure + "{@link " + it.group(1) + "} " + it.group(2) + ".");
    text =
        replace(
            text,
            "@param (\\w+) (.*?)" + END,
            it -> "{@code " + it.group(1) + "} " + it.group(2) + ".");
    text = replace(text, "\\{@code ((?:[^{}]|\\{.*?})*)}", it -> words.code(it.group(1)));
    text =
        replace(text, "\\{@link ([\\w.]*)#?(\\w*)}", it -> link(owner, it.group(1), it.group(2)));
    text = text.strip().replace("<sup>", "^").replaceAll("</?em>|</sup>", "").replace("*/", "* /");
    String line = opening + " " + text + " */";
    if (indent + line.length() <= WIDTH && !text.contains("<p>")) {
      return " ".repeat(indent) + line;
    }
    List<String> paragraphs = new ArrayList<>();
    Splitter.on("<p>")
        .split(text)
        .forEach(it -> paragraphs.add(wrap(it, " * ", " * ", WIDTH - indent)));
    return (opening + "\n" + String.join("\n *\n", paragraphs) + "\n */")
        .indent(indent)
        .stripTrailing();
  }

  /** Adds sentences to the first paragraph of some Javadoc. */
  static String withNotes(String javadoc, String notes) {
    return javadoc.replaceAll("\\s+", " ").replaceFirst(END, Matcher.quoteReplacement(notes));
  }

  private String link(String here, String there, String member) {
    String owner = there.isEmpty() ? here : there;
    String id = api.type(owner).choices().get(member);
    return id == null ? words.link(owner, member, there.isEmpty()) : words.code(id);
  }

  private static String replace(String text, String regex, Function<MatchResult, String> by) {
    return Pattern.compile(regex)
        .matcher(text)
        .replaceAll(it -> Matcher.quoteReplacement(by.apply(it)));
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
      lines
          .append(!space.isEmpty() && column + 1 + word.length() > width ? "\n" + rest : space)
          .append(word);
      space = " ";
    }
    return lines.toString();
  }
}
