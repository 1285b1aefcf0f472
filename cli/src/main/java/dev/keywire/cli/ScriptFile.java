package dev.keywire.cli;

import dev.keywire.protocol.Script;
import dev.keywire.protocol.Step;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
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
    boolean piped = file.toString().equals("-");
    String name = piped ? "standard input" : file.toString();
    try (InputStream in = piped ? streams.in() : Files.newInputStream(file)) {
      return new ScriptFile(name, Script.read(in));
    } catch (IOException e) {
      throw BadInput.cannotRead(piped ? name : file, e);
    } catch (IllegalArgumentException e) {
      throw new BadInput(name + ": " + e.getMessage(), e);
    }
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
