package dev.keywire.cli;

import dev.keywire.analyser.text.BadInput;
import dev.keywire.script.Script;
import dev.keywire.script.Step;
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

  /** Names the first of the obstacles. */
  BadInput refusal(Map<Step, String> obstacles) {
    Map.Entry<Step, String> first = obstacles.entrySet().iterator().next();
    return new BadInput(about(first.getKey(), first.getValue()));
  }

  String about(Step step, String message) {
    return name + ": line " + step.number() + ": " + message;
  }
}
