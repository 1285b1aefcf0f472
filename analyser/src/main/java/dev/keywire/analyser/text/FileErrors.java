package dev.keywire.analyser.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The words for a file that cannot be used. Java's own messages often give only its name. */
public final class FileErrors {
  private FileErrors() {}

  /** Such as "cannot read FILE: permission denied". */
  public static String cannot(String verb, Object file, IOException cause) {
    return "cannot " + verb + " " + file + ": " + reason(file, cause);
  }

  private static String reason(Object file, IOException cause) {
    if (file instanceof Path path && Files.isDirectory(path)) {
      return "it is a folder";
    }
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason != null ? reason : cause.getClass().getSimpleName();
  }
}
