package dev.keywire.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files and tools from outside the project. A test that lacks one skips, but fails in CI. */
public final class Outside {
  private Outside() {}

  /** The top of the checkout. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("keywire.root", "..")).toAbsolutePath().normalize();
  }

  /** A file of the shared material, such as {@code spec/scancodes.csv}. */
  public static Path shared(String name) {
    Path folder = Path.of(System.getProperty("keywire.shared", projectRoot() + "/../shared"));
    assumeTrue(
        Files.isDirectory(folder),
        "no shared material at " + folder + "; -Dkeywire.shared=DIR names its place");
    return folder.resolve(name);
  }

  /** A program on the search path. */
  public static Path tool(String name) {
    String searchPath = System.getenv().getOrDefault("PATH", "");
    for (String folder : Splitter.on(File.pathSeparator).omitEmptyStrings().split(searchPath)) {
      File candidate = new File(folder, name);
      if (candidate.isFile() && candidate.canExecute()) {
        return candidate.toPath();
      }
    }
    require(false, name + " is not installed");
    throw new AssertionError();
  }

  /** A file that the named Debian package installs. */
  public static Path installed(String file, String debianPackage) {
    Path path = Path.of(file);
    require(Files.exists(path), file + " is missing; Debian's " + debianPackage + " has it");
    return path;
  }

  /** Skips the test unless the condition holds, or fails it in CI. */
  public static void require(boolean condition, String whatIsMissing) {
    if (!condition && "true".equals(System.getenv("CI"))) {
      fail(whatIsMissing + ", and CI skips nothing");
    }
    assumeTrue(condition, whatIsMissing);
  }
}
