package dev.keywire.script.z88;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.script.Transcript;
import dev.keywire.script.syntax.TextFile;
import dev.keywire.script.verbs.Step;
import dev.keywire.z88.Z88;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** A script for the Z88, checked from end to end before any of it is shown. */
public final class Z88Script {
  /** Parsed afresh for each run, since the actions of a long script would fill the heap. */
  private final Iterable<String> lines;

  private final Z88.Builder parts;
  private final boolean hasRoutine;

  private Z88Script(Iterable<String> lines, Z88.Builder parts, boolean hasRoutine) {
    this.lines = lines;
    this.parts = parts.scanRoutine(hasRoutine);
    this.hasRoutine = hasRoutine;
  }

  /**
   * Reads a script in any of the encodings of {@link TextFile}.
   *
   * @param hasRoutine whether the scanning routine is the CPU; if not, the script is
   * @throws IllegalArgumentException naming the first line that has a mistake or passes a limit
   */
  public static Z88Script read(InputStream in, Z88.Builder parts, boolean hasRoutine)
      throws IOException {
    Z88Script script = new Z88Script(TextFile.lines(in), parts, hasRoutine);
    script.rehearse();
    return script;
  }

  /**
   * Runs to the end on a new machine, and gives {@code out} each line of the transcript.
   *
   * @param brief whether to leave out the routine's rounds, and scans that find nothing new
   */
  public Transcript<?> run(boolean brief, Consumer<String> out) {
    Z88Transcript transcript = new Z88Transcript(parts, hasRoutine, brief, out);
    forEachStep(transcript::run);
    return transcript;
  }

  /** A coma costs nothing however long it is, so only a run can tell if the script is too long. */
  private void rehearse() {
    Z88Session spare = new Z88Session(parts.build());
    forEachStep(
        step -> {
          Step.Result result = step.run(spare);
          checkArgument(result.verdict() != Step.Verdict.REFUSED, "%s", result.reason());
        });
  }

  private void forEachStep(Consumer<Step<Z88Session>> runner) {
    new Z88Verbs(!hasRoutine).parser.parse(lines, runner);
  }
}
