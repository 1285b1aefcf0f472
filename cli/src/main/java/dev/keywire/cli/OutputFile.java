package dev.keywire.cli;

import dev.keywire.analyser.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Checks on a file to be written. They come before the run, which may be long. */
final class OutputFile {
  private OutputFile() {}

  /** Throws {@link BadInput} if no file can be written at this place. */
  static void checkPlace(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw refusal(file, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "no such file or folder");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw refusal(file, "permission denied");
    }
  }

  /**
   * Throws {@link BadInput} if both are given and are one file, by whatever names.
   *
   * @param role what the command has the other for, such as "the script"
   */
  static void checkApart(@Nullable Path file, @Nullable Path other, String role) {
    if (file != null && other != null && areOne(file, other)) {
      throw refusal(file, "it is " + role);
    }
  }

  static BadInput refusal(Path file, String why) {
    return new BadInput("cannot write " + file + ": " + why);
  }

  private static boolean areOne(Path file, Path other) {
    try {
      return (Files.exists(file) && Files.exists(other))
          ? Files.isSameFile(file, other)
          : file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw BadInput.cannotWrite(file, e);
    }
  }
}
