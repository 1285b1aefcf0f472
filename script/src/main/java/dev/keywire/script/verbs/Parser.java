package dev.keywire.script.verbs;

import static dev.keywire.script.syntax.TextFile.BLANK;

import com.google.common.base.Ascii;
import dev.keywire.bus.UserText;
import dev.keywire.script.syntax.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Turns lines into requests. Give it them in order, because {@code layout} bears on later ones. */
public final class Parser {
  /** A line, split into what it says and the comment after that. */
  public record Parsed(Request request, String verb, String text, String comment) {}

  private final Map<String, Function<Words, Request>> verbs = new LinkedHashMap<>();

  /**
   * Makes a parser.
   *
   * @param byPeople whether to refuse what qtest allows but a person cannot have meant
   */
  public Parser(boolean byPeople) {
    new QtestVerbs(byPeople).addTo(verbs);
    DriverVerbs.addTo(verbs);
    new InputVerbs().addTo(verbs);
    WorkbenchVerbs.addTo(verbs);
    SessionVerbs.addTo(verbs);
  }

  /**
   * Reads a line.
   *
   * @throws IllegalArgumentException if it has a mistake
   */
  public Parsed parse(String line) {
    Words words = new Words(line);
    String verb = words.peek();
    Request request = words.hasNext() ? lookUp(words.next("a verb")).apply(words) : Request.NOTHING;
    int end = words.finish();
    String comment = end < line.length() ? line.substring(end + 1) : "";
    return new Parsed(
        request, verb, BLANK.trimFrom(line.substring(0, end)), BLANK.trimFrom(comment));
  }

  private Function<Words, Request> lookUp(String name) {
    Function<Words, Request> verb = verbs.get(Ascii.toLowerCase(name));
    if (verb == null) {
      throw new IllegalArgumentException(
          "unknown verb "
              + UserText.quote(name)
              + "; choose from "
              + String.join(", ", verbs.keySet()));
    }
    return verb;
  }
}
