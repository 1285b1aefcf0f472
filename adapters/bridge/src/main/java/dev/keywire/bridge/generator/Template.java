package dev.keywire.bridge.generator;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Declarations with lines such as {@code // @Workbench}, each of which stands for a part. */
final class Template {
  private final Map<String, String> parts = new LinkedHashMap<>();

  /** Adds to the part of this name. */
  void add(String name, String text) {
    parts.merge(name, text, String::concat);
  }

  String fill(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line : Files.readAllLines(file)) {
      String part =
          line.strip().startsWith("// @") ? parts.remove(line.strip().substring(4)) : line + "\n";
      checkState(part != null, "%s: there is nothing for %s", file, line);
      text.append(part);
    }
    checkState(parts.isEmpty(), "%s has no place for %s", file, parts.keySet());
    return text.toString();
  }
}
