package dev.keywire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output or error. It remembers why a write failed, which a PrintStream does not. */
final class StandardStream extends FileOutputStream {
  private @Nullable IOException failure;

  StandardStream(FileDescriptor descriptor) {
    super(descriptor);
  }

  /** Text is UTF-8 whatever the locale, except on a Windows console, which has its code page. */
  PrintStream printer() {
    Console console = File.separatorChar == '\\' ? System.console() : null;
    return new PrintStream(this, true, console == null ? UTF_8 : console.charset());
  }

  /** Why output was lost, unless it was only that the reader had seen enough. */
  Optional<IOException> failure() {
    boolean lost = failure != null && !String.valueOf(failure.getMessage()).contains("pipe");
    return lost ? Optional.ofNullable(failure) : Optional.empty();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }
}
