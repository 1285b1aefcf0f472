package dev.keywire.cli;

import dev.keywire.analyser.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that the user has named for reading, where {@code -} is standard input. */
record InputFile(Path path) {
  static final Path STANDARD_INPUT = Path.of("-");

  /** Turns a file into something, or throws {@link IllegalArgumentException} for its mistake. */
  interface Parser<T> {
    T parse(InputStream in) throws IOException;
  }

  boolean isStandardInput() {
    return path.equals(STANDARD_INPUT);
  }

  /** What messages call it. */
  String name() {
    return isStandardInput() ? "standard input" : path.toString();
  }

  /** Throws {@link BadInput} if the file cannot be read or has a mistake. */
  <T> T read(Streams streams, Parser<T> parser) {
    try (InputStream in = isStandardInput() ? streams.in() : Files.newInputStream(path)) {
      return parser.parse(in);
    } catch (IOException e) {
      throw BadInput.cannotRead(isStandardInput() ? name() : path, e);
    } catch (IllegalArgumentException e) {
      throw new BadInput(name() + ": " + e.getMessage(), e);
    }
  }
}
