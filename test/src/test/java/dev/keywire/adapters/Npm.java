package dev.keywire.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Outside;
import dev.keywire.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs Node and npm in a package's folder. */
public record Npm(Path folder) {
  public static final Path JAR = Outside.projectRoot().resolve("cli/target/keywire.jar");

  private static final int OLDEST_NODE = 18;
  private static final Set<Path> INSTALLED = new HashSet<>();

  public static Npm of(String folder) {
    Stream.of("node", "npm").forEach(Outside::tool);
    Npm npm = new Npm(Outside.projectRoot().resolve(folder));
    String node = npm.run("node", "-p", "parseInt(process.versions.node)").out().strip();
    Outside.require(Integer.parseInt(node) >= OLDEST_NODE, "Node " + node + " is too old");
    Path module = Outside.projectRoot().resolve("adapters/js/target/module/core.js");
    Outside.require(Files.exists(module), module + " is missing; mvn verify builds it");
    return npm;
  }

  /** The linter, TypeScript and the browser's driver, which both packages share. */
  public static Npm tools() {
    return of("adapters").installed();
  }

  /** Installs what the lock file names, once. */
  public Npm installed() {
    synchronized (INSTALLED) {
      if (!INSTALLED.contains(folder)) {
        Tools.Result npm = run("npm", "ci", "--prefer-offline", "--no-audit", "--no-fund");
        Outside.require(npm.exitCode() == 0, "npm cannot install: " + npm.err());
        INSTALLED.add(folder);
      }
    }
    return this;
  }

  static List<String> testFiles(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Outside.projectRoot().resolve(folder).resolve("test"))) {
      return files
          .map(file -> "test/" + file.getFileName())
          .filter(name -> name.endsWith(".test.js"))
          .sorted()
          .toList();
    }
  }

  public void assertPasses(String... command) {
    Tools.Result result = run(command);
    assertThat(result.exitCode()).as("%s", result.out() + result.err()).isZero();
  }

  private Tools.Result run(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("KEYWIRE_JAR", JAR.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("FORCE_COLOR", "0");
    return Tools.run(builder, Duration.ofMinutes(15));
  }
}
