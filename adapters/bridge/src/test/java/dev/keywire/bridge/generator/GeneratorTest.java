package dev.keywire.bridge.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the generator on a copy of the plugin's source, with something added. */
class GeneratorTest {
  private static final Path PROJECT = Path.of(System.getProperty("keywire.root"));
  private static final String API = "machine-glue/src/main/java/dev/keywire/";

  @TempDir Path root;

  @BeforeEach
  void copyTheSource() throws IOException {
    List<String> folders = new ArrayList<>(Api.FOLDERS);
    for (String module : List.of("bridge", "c", "js")) {
      folders.add("adapters/" + module + "/src/main/java/dev/keywire/" + module);
    }
    folders.addAll(
        List.of(
            "adapters/c/src/main/c",
            "adapters/c/src/main/templates",
            "adapters/js/src/main/templates"));
    for (String folder : folders) {
      Path copy = Files.createDirectories(root.resolve(folder));
      try (Stream<Path> files = Files.list(PROJECT.resolve(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }
    }
  }

  private void add(String type, String member) throws IOException {
    Path file = root.resolve(API + type + ".java");
    Files.writeString(file, Files.readString(file).replaceFirst("}\\s*$", member + "}"));
  }

  /** Comments have had the words "reset" and "state" all along. */
  @Test
  void aNewMethodReachesBothLanguagesWithItsComment() throws IOException {
    assertThat(Generator.files(root, "c").get("keywire.h")).doesNotContain("keywire_reset(");
    add(
        "Keywire",
        "/** Undoes {@link #powerCycle}. */ public void reset(Wire wire, long nanos) {}");

    Map<String, String> c = Generator.files(root, "c");
    Map<String, String> js = Generator.files(root, "js");

    assertThat(c.get("keywire.h"))
        .contains(
            """
            /* Undoes keywire_power_cycle. The wire is "keyboard", "behind-wedge" or "mouse". */
            KEYWIRE_API int keywire_reset(keywire *, const char *wire, int64_t nanos);
            """);
    assertThat(c.get("functions.c")).contains("kw_int(self, KW_RESET, ARGS(PTR(wire), nanos))");
    assertThat(c.get("Dispatch.java")).contains(".keywire.reset(wire, nanos);");
    assertThat(js.get("index.d.ts"))
        .contains("  /** Undoes `powerCycle`. */\n  reset(wire: Wire, nanos: number): void;\n");
    assertThat(js.get("calls.js")).contains("  reset(wire, nanos) {");
    assertThat(js.get("Dispatch.java")).contains("self).reset(wire, nanos);");
  }

  @Test
  void aNewCallbackReachesBothLanguages() throws IOException {
    add("Listener", "/** It has moved. */ default void state(boolean raised) {}");

    assertThat(Generator.files(root, "c").get("keywire.h"))
        .contains(
            "void keywire_on_state(keywire *, void (*)(void *user, int raised), void *user);");
    Map<String, String> js = Generator.files(root, "js");
    assertThat(js.get("index.d.ts")).contains("  onState?(raised: boolean): void;\n");
    assertThat(js.get("options.js")).contains("\"onState\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Keywire   | public void reset() {}                           | Keywire.reset has no Javadoc
          Listener  | default void state() {}                          | Listener.state has no Javadoc
          Options   | public Builder quiet() {}                        | Options.quiet has no Javadoc
          Workbench | /** Yes. */ public Thread state() {}             | Workbench.state has a Thread
          Faults    | /** Yes. */ public void reset(Runnable then) {}  | Faults.reset has a Runnable
          Keywire   | /** Yes. */ public int readPort() {}             | Keywire.readPort is overloaded
          Listener  | /** Yes. */ default String state() {}            | Listener.state must return
          Keywire   | /** Yes. */ public static class Cable {}         | Cable is neither bound nor left out
          """)
  void whatCannotBeBoundFailsTheBuild(String type, String member, String message)
      throws IOException {
    add(type, member);

    for (String language : List.of("c", "js")) {
      assertThatIllegalStateException()
          .isThrownBy(() -> Generator.files(root, language))
          .withMessageContaining(message);
    }
  }

  @Test
  void aParagraphForJavaStaysThere() throws IOException {
    add("Faults", "/** Resets. <p>In Java and C, one. <p>In Java, two. */ public void reset() {}");

    assertThat(Generator.files(root, "c").get("keywire.h"))
        .contains("In Java and C, one.")
        .doesNotContain("In Java,");
    assertThat(Generator.files(root, "js").get("index.d.ts"))
        .contains("/** Resets. */")
        .doesNotContain("In Java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c/keywire.h", "js/index.d.ts"})
  void everyCallHasACommentWithNoJavaLeftInIt(String file) throws IOException {
    List<String> lines =
        Generator.files(root, file.replaceFirst("/.*", ""))
            .get(file.replaceFirst(".*/", ""))
            .lines()
            .toList();

    List<String> beforeCalls = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).matches("KEYWIRE_API .*|  (?!addEventListener)\\w+\\??\\(.*")) {
        beforeCalls.add(lines.get(i - 1));
      }
    }

    assertThat(beforeCalls).hasSizeGreaterThan(100).allMatch(line -> line.endsWith("*/"));
    assertThat(lines)
        .allMatch(line -> line.length() <= 100)
        .noneMatch(
            line ->
                line.matches(
                    ".*(@code|\\.@link|@throws|@param|<p>|Illegal\\w+Exception|\\w#\\w).*"));
  }
}
