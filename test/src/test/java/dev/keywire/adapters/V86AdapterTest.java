package dev.keywire.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Outside;
import dev.keywire.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each test file of the npm package in {@code adapters/v86}, on the jar just built. */
class V86AdapterTest {
  private static final Path ADAPTER = Outside.projectRoot().resolve("adapters/v86");
  private static final Path JAR = Outside.projectRoot().resolve("cli/target/keywire.jar");
  private static final int OLDEST_NODE = 18;

  private static boolean installed;

  @BeforeEach
  void findWhatTheTestsNeed() {
    Stream.of("node", "npm", "mkfifo", "nasm", "grub-mkimage").forEach(Outside::tool);
    Outside.installed("/usr/share/seabios/bios.bin", "seabios");
    Outside.installed("/usr/share/bochs/BIOS-bochs-legacy", "bochsbios");
    Outside.installed("/usr/share/vgabios/vgabios.bin", "vgabios");
    Outside.installed("/usr/lib/grub/i386-pc/boot.img", "grub-pc-bin");
    Outside.require(Files.exists(JAR), JAR + " is missing; mvn verify builds it");
    String node = run("node", "-p", "parseInt(process.versions.node)").out().strip();
    Outside.require(Integer.parseInt(node) >= OLDEST_NODE, "Node " + node + " is too old");
    if (!installed) {
      Tools.Result npm = run("npm", "ci", "--prefer-offline", "--no-audit", "--no-fund");
      Outside.require(npm.exitCode() == 0, "npm cannot install v86: " + npm.err());
      installed = true;
    }
  }

  static List<String> testFiles() throws IOException {
    try (Stream<Path> files = Files.list(ADAPTER.resolve("test"))) {
      return files
          .map(file -> "test/" + file.getFileName())
          .filter(name -> name.endsWith(".test.js"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("testFiles")
  void passes(String file) {
    Tools.Result result = run("node", "--test", file);

    assertThat(result.exitCode()).as("%s", result.out() + result.err()).isZero();
  }

  private static Tools.Result run(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(ADAPTER.toFile());
    builder.environment().put("KEYWIRE_JAR", JAR.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("FORCE_COLOR", "0");
    return Tools.run(builder, Duration.ofMinutes(15));
  }
}
