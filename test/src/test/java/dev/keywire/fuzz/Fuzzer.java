package dev.keywire.fuzz;

import dev.keywire.bus.UserText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What Jazzer calls. The property {@code fuzz} names the {@link Target}. */
public final class Fuzzer {
  private static final Target TARGET =
      UserText.choose("target", System.getProperty("fuzz"), Target.values(), Target::id);

  private Fuzzer() {}

  /** Writes the target's seeds into a folder, before Jazzer starts. */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    List<byte[]> seeds = TARGET.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    TARGET.accepts(input);
  }
}
