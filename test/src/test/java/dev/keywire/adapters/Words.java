package dev.keywire.adapters;

import dev.keywire.bridge.Arguments;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The arguments on a line of a tape: numbers, {@code true}, {@code false}, text behind an
 * apostrophe, and a file's bytes as its path behind an at sign.
 */
record Words(List<String> words) implements Arguments {
  @Override
  public int integer(int place, String what) {
    return Integer.parseInt(words.get(place));
  }

  @Override
  public long count(int place, String what) {
    return Long.parseLong(words.get(place));
  }

  @Override
  public long time(int place, String what) {
    return count(place, what);
  }

  @Override
  public double decimal(int place, String what) {
    return Double.parseDouble(words.get(place));
  }

  @Override
  public boolean flag(int place, String what) {
    return words.get(place).equals("true");
  }

  @Override
  public String text(int place, String what) {
    return words.get(place).substring(1);
  }

  @Override
  public byte[] bytes(int place, String what) {
    try {
      return Files.readAllBytes(Path.of(text(place, what)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
