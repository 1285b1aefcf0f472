package dev.keywire.cli;

import dev.keywire.analyser.text.BadInput;
import dev.keywire.script.Script;
import dev.keywire.script.session.Session;
import dev.keywire.script.verbs.Step;
import java.nio.file.Path;
import java.util.Map;

/** A script that the user has named, and the name to use in messages about it. */
record ScriptFile(String name, Script script) {
  /**
   * Reads the file, or standard input for {@code -}.
   *
   * @throws BadInput if it cannot be read or has a mistake
   */
  static ScriptFile read(Path file, Streams streams) {
    InputFile input = new InputFile(file);
    return new ScriptFile(input.name(), input.read(streams, Script::read));
  }

  /** Throws {@link BadInput} for the first of the obstacles, if there are any. */
  void refuseAny(Map<Step<Session>, String> obstacles) {
    if (!obstacles.isEmpty()) {
      Map.Entry<Step<Session>, String> first = obstacles.entrySet().iterator().next();
      throw new BadInput(name + ": " + first.getKey().about(first.getValue()));
    }
  }
}
