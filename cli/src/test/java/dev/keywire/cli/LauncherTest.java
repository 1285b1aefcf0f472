package dev.keywire.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Outside;
import dev.keywire.testing.Tools;
import dev.keywire.testing.Tools.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Unix launcher in a checkout of one source file, with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String JAVA =
      """
      if [ "$1" = --list-modules ]; then echo jdk.compiler@17.0.1; exit; fi
      while [ $# -gt 0 ] && [ "$1" != -jar ]; do shift; done
      [ "$(cat "$2")" = whole ] || exit 99
      shift 2
      printf '[%s]' "$@"
      cat
      exit 7
      """;

  private static final String MAVEN =
      """
      echo noise from Maven
      case $MAVEN_OPTS in *-Djansi.noreset=true*) ;; *) printf '\\033[0m' ;; esac
      cat >/dev/null
      echo half >cli/target/keywire.jar
      [ ! -f broken ] || exit 1
      [ ! -f slow ] || sleep 1
      echo whole >cli/target/keywire.jar
      """;

  private static final Result QUIET = new Result(7, "[a b][*][]input", "");
  private static final Result BUILT =
      new Result(7, QUIET.out(), "keywire: building...\nnoise from Maven\n");

  @TempDir Path top;
  private Path checkout;
  private Path source;

  @BeforeEach
  void layOut() throws IOException {
    checkout = Files.createDirectory(top.resolve("my checkout"));
    Files.copy(Outside.projectRoot().resolve("keywire"), launcher(), COPY_ATTRIBUTES);
    Path main = Files.createDirectories(checkout.resolve("cli/src/main"));
    source = Files.createFile(main.resolve("Main.java"));
    Files.createDirectories(top.resolve("a jdk/bin"));
    install("java", JAVA);
    install("mvn", MAVEN);
    Files.writeString(top.resolve("input"), "input");
  }

  @Test
  void itBuildsOnceAndKeepsOffTheCommandsStreams() {
    assertThat(launch(launcher())).isEqualTo(BUILT);
    assertThat(launch(launcher())).isEqualTo(QUIET);
  }

  @Test
  void aClosedStandardInputIsAnEmptyOne() throws IOException {
    launch(launcher());
    install("closing", "exec './my checkout/keywire' \"$@\" <&-");
    assertThat(launch(top.resolve("a jdk/bin/closing"))).isEqualTo(new Result(7, "[a b][*][]", ""));
  }

  @Test
  void itBuildsAgainWhenASourceIsNewer() throws IOException {
    launch(launcher());
    Instant built = Files.getLastModifiedTime(source).toInstant();
    Files.setLastModifiedTime(source, FileTime.from(built.plus(Duration.ofHours(1))));
    assertThat(launch(launcher())).isEqualTo(BUILT);
  }

  @Test
  void itFindsItsCheckoutThroughLinks() throws IOException {
    Files.createSymbolicLink(top.resolve("a jdk/near"), Path.of("../my checkout/keywire"));
    Path far = Files.createSymbolicLink(top.resolve("far"), top.resolve("a jdk/near"));
    assertThat(launch(far)).isEqualTo(BUILT);
  }

  @Test
  void whatAFailedBuildLeftIsNeverRun() throws IOException {
    Path broken = Files.createFile(checkout.resolve("broken"));
    Result failed = launch(launcher());
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).endsWith("keywire: the build failed\n");
    assertThat(failed.exitCode()).isEqualTo(2);
    Files.delete(broken);
    assertThat(launch(launcher())).isEqualTo(BUILT);
  }

  @Test
  void twoCommandsAtOnceShareOneBuild() throws IOException {
    Files.createFile(checkout.resolve("slow"));
    var other = CompletableFuture.supplyAsync(() -> launch(launcher()));
    assertThat(new Result[] {launch(launcher()), other.join()})
        .containsExactlyInAnyOrder(BUILT, QUIET);
  }

  @Test
  void aJavaThatCannotBuildIsNamed() throws IOException {
    install("java", "echo jdk.compiler@11.0.2");
    assertThat(launch(launcher()).err()).hasLineCount(1).contains("17 or later");
  }

  @Test
  void onlyMacOsStartsJavaOnTheFirstThread() throws IOException {
    launch(launcher());
    install("java", "echo \"$@\"");
    install("uname", "echo Darwin");
    assertThat(launch(launcher()).out()).containsSubsequence("-XstartOnFirstThread", "-jar");
    install("uname", "echo Linux");
    assertThat(launch(launcher()).out()).contains("-jar").doesNotContain("FirstThread");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(
      strings = {
        "",
        "LANG=C",
        "LC_ALL=POSIX",
        "LANG=xx_XX.UTF-8",
        "LC_ALL=xx_XX.ISO-8859-1",
        "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"
      })
  void mavenAndJavaGetAWholeLocaleThatHasAccents(String settings) throws IOException {
    install("java", "[ $1 = --list-modules ] && echo jdk.compiler@17 || locale charmap 2>&1");
    install("mvn", "locale charmap");
    Result result = launchWith(settings);
    assertThat(result.out()).isEqualTo("UTF-8\n");
    assertThat(result.err()).endsWith("building...\nUTF-8\n");
  }

  @Test
  void aLocaleThatWorksIsKeptAndAnotherIsFoundWithoutCUtf8() throws IOException {
    launch(launcher());
    install("java", "echo \"[$LC_ALL]\"");
    install(
        "locale",
        """
        case $1:${LC_ALL:-$LANG} in
          -a:*) printf 'C\\nde_DE\\nen_GB.utf8\\n' ;;
          *:de_DE) echo ISO-8859-1 ;;
          *) echo ANSI_X3.4-1968 ;;
        esac
        """);
    assertThat(launchWith("LANG=de_DE").out()).isEqualTo("[]\n");
    assertThat(launchWith("LANG=C").out()).isEqualTo("[en_GB.utf8]\n");
  }

  private Result launchWith(String locale) throws IOException {
    install(
        "localised",
        "exec env -i PATH=\"$PATH\" JAVA_HOME=\"$JAVA_HOME\" "
            + locale
            + " './my checkout/keywire'");
    return launch(top.resolve("a jdk/bin/localised"));
  }

  private Path launcher() {
    return checkout.resolve("keywire");
  }

  private void install(String name, String script) throws IOException {
    Path file = Files.writeString(top.resolve("a jdk/bin").resolve(name), "#!/bin/sh\n" + script);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Result launch(Path command) {
    ProcessBuilder builder = new ProcessBuilder(command.toString(), "a b", "*", "");
    builder.environment().put("JAVA_HOME", top.resolve("a jdk").toString());
    builder.environment().put("PATH", top.resolve("a jdk/bin") + ":" + System.getenv("PATH"));
    return Tools.run(builder.directory(top.toFile()).redirectInput(top.resolve("input").toFile()));
  }
}
