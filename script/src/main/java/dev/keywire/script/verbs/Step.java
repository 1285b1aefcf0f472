package dev.keywire.script.verbs;

import static dev.keywire.script.syntax.TextFile.BLANK;

import dev.keywire.script.syntax.UnmetExpectation;
import dev.keywire.script.syntax.Words;

/**
 * A line and what it asks for. Its parts are copied only for those who ask.
 *
 * @param <S> the session that it runs on
 * @param number the line's number in its file, from 1
 * @param commentStart where its # is, or else its length
 */
public record Step<S>(int number, String line, int commentStart, Action<S> action) {
  /** How a step ended. */
  public enum Verdict {
    DONE,
    /** The machine did not do what the line expected. */
    UNMET,
    /** The line could not be carried out, as when it runs into a limit. */
    REFUSED
  }

  /**
   * What came of a step.
   *
   * @param reply what the machine did, even if that was not what was expected
   * @param reason why it is not done, or an empty string
   */
  public record Result(Verdict verdict, Reply reply, String reason) {}

  /** Whether the line has more than a comment. */
  public boolean hasVerb() {
    return new Words(line).hasNext();
  }

  /** In lower case. */
  public String verb() {
    return new Words(line).peek();
  }

  /** The line as it was written, without its comment. */
  public String text() {
    return BLANK.trimFrom(line.substring(0, commentStart));
  }

  /** What follows the #, or an empty string. */
  public String comment() {
    return commentStart < line.length() ? BLANK.trimFrom(line.substring(commentStart + 1)) : "";
  }

  /** A message that names the line. */
  public String about(String problem) {
    return "line " + number + ": " + problem;
  }

  public Result run(S session) {
    try {
      return new Result(Verdict.DONE, action.run(session), "");
    } catch (UnmetExpectation e) {
      return new Result(Verdict.UNMET, Reply.of("", e.instead), String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException | IllegalStateException e) {
      return new Result(Verdict.REFUSED, Reply.NONE, String.valueOf(e.getMessage()));
    }
  }
}
