package dev.keywire.released;

import static dev.keywire.released.UnbuiltAdapters.bochsLines;
import static dev.keywire.released.UnbuiltAdapters.jpcLines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.adapters.Shell;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The npm packages, the adapters and everyone's options are as the last release had them. */
@Execution(ExecutionMode.CONCURRENT)
class ReleasedAdaptersTest {
  @TempDir Path folder;

  @Tag("checks")
  @ParameterizedTest
  @ValueSource(strings = {"released/packages.test.js", "released/guard.test.js"})
  void theNpmPackagesPass(String file) {
    Built.npmPackages().assertPasses("node", "--test", file);
  }

  /** An option that never was shows that this entry point's refusals are seen. */
  @Tag("checks")
  @ParameterizedTest
  @EnumSource
  void everyOptionIsStillTaken(EntryPoint entry) throws IOException {
    List<String> record = new ArrayList<>(Files.readAllLines(Release.OPTIONS));
    assertThat(record).anyMatch(line -> line.startsWith(entry.title + ": "));
    record.add(entry.title + ": nonesuch=1");

    assertThat(new TakenOptions(entry, folder).breaks(record)).containsOnlyKeys("nonesuch=1");
  }

  @Test
  void noPublicMemberOfTheJpcAdapterHasGoneOrChanged() throws IOException {
    assertThat(jpcLines(UnbuiltAdapters.JPC_SOURCES)).containsAll(Files.readAllLines(Release.JPC));
  }

  @Test
  void theBochsPluginKeepsItsNameAndItsVariable() throws IOException {
    assertThat(bochsLines(UnbuiltAdapters.BOCHS, folder))
        .containsAll(Files.readAllLines(Release.BOCHS));
  }

  @ParameterizedTest(name = "{0} to {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public void f(PC x) {}            | void f(PC x) {}                            | true
          public void f(PC x) {}            | public void f(Absent x) {}                 | true
          public static void f() {}         | public void f() {}                         | true
          public void f() {}                | public void f() throws Exception {}        | true
          public int x;                     | public long x;                             | true
          public void f(String x) {}        | public int z; public void f(java.lang.String y) {} | false
          @Override public void reset() {}  | ''                                         | false
          """)
  void theGuardOfJpcTellsABreakFromGrowth(String older, String newer, boolean isBreak)
      throws IOException {
    assertThat(!jpcLinesOf(newer).containsAll(jpcLinesOf(older))).isEqualTo(isBreak);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s/libbx_keyboard/libbx_keywire/                    | true
          s/"KEYWIRE_OPTIONS"/"KEYWIRE_PARTS"/               | true
          s,"KEYWIRE_OPTIONS",0 /* "KEYWIRE_OPTIONS" */,     | true
          s/"KEYWIRE_OPTIONS"/old ? & : "KEYWIRE_PARTS"/     | false
          """)
  void theGuardOfBochsTellsABreakFromGrowth(String edit, boolean isBreak) throws IOException {
    Outside.tool("sed");
    new Shell(folder)
        .run(
            """
            mkdir edited
            for file in '%s'/*.*; do sed '%s' "$file" > "edited/${file##*/}"; done
            """
                .formatted(UnbuiltAdapters.BOCHS, edit));

    List<String> lines = bochsLines(folder.resolve("edited"), folder);

    assertThat(!lines.containsAll(Files.readAllLines(Release.BOCHS))).isEqualTo(isBreak);
  }

  private List<String> jpcLinesOf(String members) throws IOException {
    String source = "package dev.keywire.jpc; public class A extends Absent {" + members + "}";
    Files.writeString(folder.resolve("A.java"), source);
    return jpcLines(folder);
  }
}
