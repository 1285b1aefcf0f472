package dev.keywire.script;

import dev.keywire.script.session.Session;
import dev.keywire.script.syntax.UnmetExpectation;
import dev.keywire.script.verbs.Parser;
import dev.keywire.script.verbs.Reply;

/** One line of a script. */
public final class Step {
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

  private final int number;
  private final Parser.Parsed line;

  Step(int number, Parser.Parsed line) {
    this.number = number;
    this.line = line;
  }

  /** The line's number in its file, from 1. */
  public int number() {
    return number;
  }

  /** The line as it was written, without its comment. */
  public String text() {
    return line.text();
  }

  /** What follows the #, or an empty string. */
  public String comment() {
    return line.comment();
  }

  public Result run(Session session) {
    try {
      return new Result(Verdict.DONE, line.request().action().apply(session), "");
    } catch (UnmetExpectation e) {
      return new Result(Verdict.UNMET, Reply.of("", e.instead), String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException | IllegalStateException e) {
      return new Result(Verdict.REFUSED, Reply.NONE, String.valueOf(e.getMessage()));
    }
  }

  String verb() {
    return line.verb();
  }

  void rehearse(Session spare) {
    line.request().rehearsal().accept(spare);
  }
}
