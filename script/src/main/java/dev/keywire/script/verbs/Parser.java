package dev.keywire.script.verbs;

import static dev.keywire.script.syntax.TextFile.BLANK;

import dev.keywire.bus.UserText;
import dev.keywire.script.syntax.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Turns lines into requests. Give it them in order, because {@code layout} bears on later ones. */
public final class Parser {
  /**
   * A line and what it asks for. Its parts are copied only for those who ask.
   *
   * @param commentStart where its # is, or else its length
   */
  public record Parsed(Request request, String line, int commentStart) {
    public String verb() {
      return new Words(line).peek();
    }

    public String text() {
      return BLANK.trimFrom(line.substring(0, commentStart));
    }

    public String comment() {
      return commentStart < line.length() ? BLANK.trimFrom(line.substring(commentStart + 1)) : "";
    }
  }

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
    Request request = words.hasNext() ? lookUp(words).apply(words) : Request.NOTHING;
    return new Parsed(request, line, words.finish());
  }

  private Function<Words, Request> lookUp(Words words) {
    Function<Words, Request> verb = verbs.get(words.peek());
    String name = words.next("a verb");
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
