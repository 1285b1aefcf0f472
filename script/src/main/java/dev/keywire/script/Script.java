package dev.keywire.script;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.keywire.Keywire;
import dev.keywire.script.session.Session;
import dev.keywire.script.syntax.TextFile;
import dev.keywire.script.verbs.Parser;
import dev.keywire.script.verbs.Step;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A whole file of protocol lines, read before any of them runs. It can run on many machines. */
public final class Script {
  private static final int MAX_LINES = 100_000;

  private final List<Step<Session>> steps;

  private Script(List<Step<Session>> steps) {
    this.steps = List.copyOf(steps);
  }

  /**
   * Reads a script in any of the encodings of {@link TextFile}.
   *
   * @throws IllegalArgumentException naming the first line that has a mistake, or the limit
   */
  public static Script read(InputStream in) throws IOException {
    return parse(TextFile.lines(in));
  }

  /** As {@link #read}. */
  public static Script parse(Iterable<String> lines) {
    checkArgument(
        Iterables.size(lines) <= MAX_LINES, "it has more than the limit of %s lines", MAX_LINES);
    List<Step<Session>> steps = new ArrayList<>();
    Parser.forPc(true).parse(lines, steps::add);
    return new Script(steps);
  }

  /** The lines that are not blank. */
  public List<Step<Session>> steps() {
    return steps;
  }

  /** The steps that these parts cannot carry out, in order, and why. It changes no file. */
  public Map<Step<Session>, String> obstacles(Keywire.Builder parts) {
    Session spare = new Session(parts);
    spare.snapshots().leaveFilesAlone();
    Map<Step<Session>, String> obstacles = new LinkedHashMap<>();
    for (Step<Session> step : steps) {
      try {
        step.action().rehearse(spare);
      } catch (IllegalArgumentException | IllegalStateException e) {
        obstacles.put(step, String.valueOf(e.getMessage()));
      }
      spare.cancelTyping();
    }
    return obstacles;
  }
}
