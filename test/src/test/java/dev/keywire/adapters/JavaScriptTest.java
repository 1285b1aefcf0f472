package dev.keywire.adapters;

import dev.keywire.testing.Outside;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The npm package in {@code adapters/js}. */
@Execution(ExecutionMode.CONCURRENT)
class JavaScriptTest extends SameAsTheJvm {
  private static final String PACKAGE = "adapters/js";

  @Override
  String[] player() {
    return new String[] {"node", Npm.of(PACKAGE).folder().resolve("test/player.js").toString()};
  }

  static List<String> testFiles() throws IOException {
    return Npm.testFiles(PACKAGE);
  }

  @ParameterizedTest
  @MethodSource("testFiles")
  void passes(String file) {
    Npm.tools();
    Npm.of(PACKAGE).assertPasses("node", "--test", file);
  }

  @Tag("checks")
  @ParameterizedTest
  @ValueSource(strings = {"chromium", "firefox-esr"})
  void attachTakesRealKeysIn(String browser) {
    Stream.of(browser, "Xvfb", "xdotool", "setxkbmap").forEach(Outside::tool);
    Npm.of(PACKAGE)
        .assertPasses(
            "env", "KEYWIRE_BROWSER=" + browser, "node", "--test", "test/browsers/keys.test.js");
  }

  @Test
  @Tag("checks")
  void bothPackagesPassTheLinterTheTypeCheckerAndTheFormatter() {
    Npm.of("adapters/v86").installed();
    Npm.tools().assertPasses("npm", "run", "check");
  }
}
