package dev.keywire.bridge.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Writes one language's bindings. It fails, and the build with it, if a public method has no
 * Javadoc, or is neither bound nor listed as left out.
 */
public final class Generator {
  private Generator() {}

  /** Takes the project's root, {@code c} or {@code js}, and the folder to write in. */
  public static void main(String[] arguments) throws IOException {
    String language = arguments[1];
    for (var file : files(Path.of(arguments[0]), language).entrySet()) {
      String folder = file.getKey().endsWith(".java") ? "java/dev/keywire/" + language : language;
      Path path = Files.createDirectories(Path.of(arguments[2], folder)).resolve(file.getKey());
      // A newer file would have everything compiled again.
      if (!Files.exists(path) || !Files.readString(path).equals(file.getValue())) {
        Files.writeString(path, file.getValue());
      }
    }
  }

  /** The text of each file, by its name. */
  static Map<String, String> files(Path root, String language) throws IOException {
    Api api = new Api(root, language);
    Path source = root.resolve("adapters/" + language + "/src/main");
    Bindings bindings =
        language.equals("c")
            ? new CBindings(api, Files.readString(source.resolve("c/lag.c")))
            : new JsBindings(api);
    return bindings.write().fill(source.resolve("templates"));
  }
}
