package dev.keywire.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that was written against the last release keeps working. */
class ReleaseTest {
  @TempDir Path folder;

  @Test
  void noExportedClassOrMemberHasGoneOrChanged() throws IOException {
    Path built = new ExportedClasses(Outside.projectRoot()).writeJar(folder.resolve("built.jar"));

    assertThat(ExportedClasses.breaks(Release.CLASSES, built)).isEmpty();
  }

  @Test
  void noModuleCommandFlagOrVerbHasGone() throws IOException {
    List<String> gone = new ArrayList<>(Files.readAllLines(Release.NAMES));

    Release.namesOf(new ExportedClasses(Outside.projectRoot())).forEach(gone::remove);

    assertThat(gone).isEmpty();
  }

  @ParameterizedTest(name = "{0} to {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A {}                     | class A {}                                  | true
          public class A { public int x; }      | public class A { public long x; }           | true
          public class A { public void f() {} } | public class A { public void f(int x) {} }  | true
          public class A {}                     | public class A { public A(int x) {} }       | true
          public class A {}                     | public final class A {}                     | true
          public class A extends Error {}       | public class A {}                           | true
          public enum A { X, Y }                | public enum A { X }                         | true
          public interface A {}                 | public interface A { void f(); }            | true
          public interface A { default void f() {} } | public interface A { void f(); }       | true
          public interface A {}                 | public interface A { default void f() {} }  | false
          public class A { public void f() {} } | public class A { void f() {} }              | true
          public class A { A() {} int x; }      | public class A { A(int x) {} }              | false
          public enum A { X }                   | public enum A { X, Y }                      | false
          public class A extends B {} class B {} | public class A extends C {} class C {}     | false
          """)
  void theGuardTellsABreakFromGrowth(String older, String newer, boolean isBreak)
      throws IOException {
    List<String> breaks = ExportedClasses.breaks(jarOf("older", older), jarOf("newer", newer));

    assertThat(!breaks.isEmpty()).as("%s", breaks).isEqualTo(isBreak);
  }

  private Path jarOf(String name, String declaration) throws IOException {
    Path root = Files.createDirectory(folder.resolve(name));
    Path module = Files.writeString(root.resolve("module-info.java"), "module m { exports p; }");
    Path source = Files.writeString(root.resolve("A.java"), "package p; " + declaration);
    String[] arguments = {"-d", root + "/m/target/classes", "" + module, "" + source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return new ExportedClasses(root).writeJar(root.resolve("classes.jar"));
  }
}
