package dev.keywire.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The source archive under other compilers, and our own C under the sanitizers and the linter. */
@Tag("checks")
@Execution(ExecutionMode.CONCURRENT)
class OtherCBuildsTest {
  private static final String UNPACK = "jar -xf \"$C\"/target/keywire-*.zip\n";

  @TempDir Path folder;

  @Test
  void clangGivesTheJvmsTracesAndSnapshots() throws IOException {
    Stream.of("clang", "jar").forEach(Outside::tool);

    run(
        UNPACK
            + """
        CC=clang CFLAGS="$STRICT" sh keywire-*/build.sh
        clang $STRICT -I. "$C/src/test/c/player.c" libkeywire.a -lm -o player
        """);

    assertPlays();
  }

  @Test
  void theGlueIsCleanUnderTheSanitizers() throws IOException {
    Outside.tool("gcc");

    run(
        """
        for program in player guest; do
          gcc $STRICT -g -fsanitize=address,undefined -fno-sanitize-recover=all -I"$C/target" \\
            $(find "$C"/target/keywire-*/ -name '*.c' ! -name core.c) "$C/target/objects/core.o" \\
            "$C/src/test/c/$program.c" -pthread -lm -o $program
        done
        for check in refuses_bad_arguments takes_every_form_of_option helps_the_host survives_a_full_heap \\
            runs_on_many_threads lets_a_callback_free_it; do
          ./guest $check
        done
        """);

    assertPlays();
  }

  /** Nothing runs what this builds, so it is not optimised. */
  @Test
  void theArchiveCrossBuildsForWindows() throws IOException {
    Stream.of("x86_64-w64-mingw32-gcc", "jar").forEach(Outside::tool);
    Files.writeString(folder.resolve("example.c"), CLibraryTest.example("c"));

    String tables =
        run(
            UNPACK
                + """
        export CC=x86_64-w64-mingw32-gcc
        CFLAGS="-O0 $STRICT" sh keywire-*/build.sh
        $CC $STRICT -I. example.c -L. -lkeywire -o shared.exe
        $CC $STRICT -I. example.c libkeywire.a -o static.exe
        x86_64-w64-mingw32-objdump -p keywire.dll | grep -E 'DLL Name|^\\s+\\[ *[0-9]+\\] [a-zA-Z_]'
        """);

    assertThat(tables.lines().map(line -> line.replaceAll(".* ", "")))
        .contains("keywire_new")
        .allMatch(name -> name.matches("keywire_\\w+|KERNEL32.dll|msvcrt.dll"));
  }

  @Test
  void ourOwnCPassesTheLinterAndTheFormatter() {
    Stream.of("clang-tidy", "clang-format").forEach(Outside::tool);

    run(
        """
        cd "$C"
        clang-format --dry-run -Werror src/*/c/*.[ch] bench/*.c $(find ../bochs -name target -prune -o -name '*.cc' -print -o -name '*.h' -print)
        clang-tidy --quiet $(ls src/*/c/*.c bench/*.c | grep -v core.c) -- -Isrc/main/c -Itarget/generated-bindings/c $STRICT
        """);
  }

  private String run(String lines) {
    Outside.require(
        Files.exists(Shell.C_ADAPTER.resolve("target/libkeywire.so")),
        "libkeywire.so is not built");
    return new Shell(folder).run("STRICT='" + CLibraryTest.STRICT + "'\n" + lines);
  }

  private void assertPlays() throws IOException {
    for (Tape tape : List.of(Tapes.random(), Tapes.storedSnapshots(), Tapes.typing())) {
      tape.assertIsPlayedBy(folder, folder.resolve("player").toString());
    }
  }
}
