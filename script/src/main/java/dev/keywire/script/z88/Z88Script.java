package dev.keywire.script.z88;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.blink.ComaRule;
import dev.keywire.script.syntax.TextFile;
import dev.keywire.script.syntax.UnmetExpectation;
import dev.keywire.script.syntax.Words;
import dev.keywire.script.z88.Z88Verbs.Action;
import dev.keywire.z88.Z88;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A script for the Z88, checked from end to end before any of it is shown. */
public final class Z88Script {
  /** Parsed afresh for each run, since the actions of a long script would fill the heap. */
  private final Iterable<String> lines;

  private final ComaRule comaRule;
  private final boolean hasRoutine;

  private Z88Script(Iterable<String> lines, ComaRule comaRule, boolean hasRoutine) {
    this.lines = lines;
    this.comaRule = comaRule;
    this.hasRoutine = hasRoutine;
  }

  /**
   * Reads a file in any form that {@link TextFile} takes.
   *
   * @param hasRoutine whether the scanning routine is the CPU; if not, the script is
   * @throws IllegalArgumentException naming the first line that has a mistake or passes a limit
   */
  public static Z88Script parse(byte[] file, ComaRule comaRule, boolean hasRoutine) {
    Z88Script script = new Z88Script(TextFile.lines(file), comaRule, hasRoutine);
    script.rehearse();
    return script;
  }

  /**
   * Runs on a new machine, and gives {@code out} each line of the transcript.
   *
   * @param brief whether to leave out the routine's rounds, and scans that find nothing new
   * @return what went otherwise than the script expected, each with its line
   */
  public List<String> run(boolean brief, Consumer<String> out) {
    Z88Transcript transcript = new Z88Transcript(parts(), hasRoutine, brief, out);
    Z88Session session = new Z88Session(transcript.z88);
    List<String> failures = new ArrayList<>();
    forEachStep(
        (number, line, action) -> {
          transcript.echo(line);
          try {
            String result = action.run(session);
            if (!result.isEmpty()) {
              transcript.note("read", result);
            }
          } catch (UnmetExpectation e) {
            transcript.note("FAIL", String.valueOf(e.getMessage()));
            failures.add("line " + number + ": " + e.getMessage());
          }
        });
    return failures;
  }

  /** A coma costs nothing however long it is, so only a run can tell if the script is too long. */
  private void rehearse() {
    Z88Session session = new Z88Session(parts().build());
    int steps =
        forEachStep(
            (number, line, action) -> {
              try {
                action.run(session);
              } catch (UnmetExpectation e) {
                // The run that is shown will report it.
              }
            });
    checkArgument(steps > 0, "it has nothing to run");
  }

  /** Returns how many there were. */
  private int forEachStep(StepRunner runner) {
    int number = 0;
    int steps = 0;
    for (String line : lines) {
      number++;
      try {
        Words words = new Words(line);
        if (words.hasNext()) {
          Action action = Z88Verbs.parse(words, !hasRoutine);
          words.finish();
          runner.run(number, line, action);
          steps++;
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("line " + number + ": " + e.getMessage(), e);
      }
    }
    return steps;
  }

  private Z88.Builder parts() {
    Z88.Builder parts = Z88.builder().comaRule(comaRule);
    return hasRoutine ? parts.scanRoutine() : parts;
  }

  private interface StepRunner {
    void run(int number, String line, Action action);
  }
}
