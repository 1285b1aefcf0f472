package dev.keywire.released;

import com.google.common.collect.Iterables;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The record of the last release's API. It is in the tree, so a shallow clone can check it. */
public final class Release {
  static final Path CLASSES = Outside.projectRoot().resolve("test/released/classes.jar");
  static final Path NAMES = CLASSES.resolveSibling("names.txt");

  private Release() {}

  static Iterable<String> namesOf(ExportedClasses exported) {
    return Iterables.concat(exported.moduleLines(), Vocabulary.lines());
  }

  /** Records this build as the release. */
  public static void main(String[] unused) throws IOException {
    ExportedClasses exported = new ExportedClasses(Outside.projectRoot());
    exported.writeJar(CLASSES);
    Files.writeString(NAMES, String.join("\n", namesOf(exported)) + "\n");
  }
}
