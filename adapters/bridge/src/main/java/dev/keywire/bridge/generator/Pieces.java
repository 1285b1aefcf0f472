package dev.keywire.bridge.generator;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Strings;
import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Generated text by name. In a template, a line such as {@code // @Workbench} stands for a piece.
 */
final class Pieces {
  private final Map<String, String> pieces = new HashMap<>();

  /** Adds a line to a piece. */
  @FormatMethod
  void add(String name, @FormatString String format, Object... arguments) {
    pieces.merge(name, String.format(format, arguments) + "\n", String::concat);
  }

  /** Removes a piece, to make it part of another. */
  String take(String name) {
    return Strings.nullToEmpty(pieces.remove(name));
  }

  /** The text of each template in a folder, by its name less {@code .in}. */
  Map<String, String> fill(Path folder) throws IOException {
    Map<String, String> files = new HashMap<>();
    try (Stream<Path> templates = Files.list(folder)) {
      for (Path template : templates.filter(it -> it.toString().endsWith(".in")).toList()) {
        StringBuilder text = new StringBuilder();
        for (String line : Files.readAllLines(template)) {
          String name = line.replaceFirst("^ *// @(?!ts-)", "");
          checkState(name.equals(line) || pieces.containsKey(name), "there is no piece %s", name);
          text.append(name.equals(line) ? line + "\n" : take(name));
        }
        files.put(template.getFileName().toString().replace(".in", ""), text.toString());
      }
    }
    checkState(pieces.isEmpty(), "no template in %s has a place for %s", folder, pieces.keySet());
    return files;
  }
}
