package dev.keywire.script;

import com.google.common.base.Strings;
import dev.keywire.script.syntax.TextFile;
import dev.keywire.script.verbs.Step;
import java.util.function.Consumer;

/**
 * Runs steps on a session of type {@code S}, and writes down each with what came of it. A subclass
 * has its machine's layout, and adds what the machine does meanwhile.
 */
public abstract class Transcript<S> {
  private final int timeWidth;
  private final Consumer<String> out;
  private Step.Verdict verdict = Step.Verdict.DONE;
  private String firstFailure = "";
  private int failures;

  protected Transcript(int timeWidth, Consumer<String> out) {
    this.timeWidth = timeWidth;
    this.out = out;
  }

  protected abstract S session();

  /** Writes a step that is about to run. */
  protected abstract void echo(Step<S> step);

  /** Writes the reply of a step that is done, if it is one to be shown. */
  protected abstract void answer(Step<S> step, String shown);

  /** Writes something that follows from the step. */
  protected abstract void note(String kind, String detail);

  public final Step.Result run(Step<S> step) {
    echo(step);
    Step.Result result = step.run(session());
    if (result.verdict() == Step.Verdict.DONE) {
      answer(step, result.reply().shown());
    } else {
      note("FAIL", result.reason());
      if (failures++ == 0) {
        verdict = result.verdict();
        firstFailure = step.about(result.reason());
      }
    }
    return result;
  }

  /** That of the first step that failed, if any has. */
  public final Step.Verdict verdict() {
    return verdict;
  }

  /** Names that step's line and its reason, and counts the others that failed. */
  public final String failure() {
    return firstFailure + (failures > 1 ? " (and " + (failures - 1) + " more)" : "");
  }

  /** The {@code label} follows the time at once. The text may be the user's. */
  protected final void write(String time, String label, String text) {
    String margin = Strings.padStart(time, timeWidth, ' ') + label;
    out.accept((margin + "  " + TextFile.printable(text)).stripTrailing());
  }
}
