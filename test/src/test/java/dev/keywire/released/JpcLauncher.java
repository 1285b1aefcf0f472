package dev.keywire.released;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import dev.keywire.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** The JPC adapter's launcher, built with stand-ins for JPC and run as far as plugging in. */
final class JpcLauncher {
  static final String NAME = "dev.keywire.jpc.Launcher";

  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Map<String, String> STAND_INS =
      Map.of(
          "org.jpc.emulator.PC",
          "{ public PC(Object clock, String[] args) {} }",
          "org.jpc.j2se.VirtualClock",
          "{}",
          "org.jpc.j2se.Option",
          "{ public static void parse(String[] args) {} }",
          "org.jpc.j2se.PCMonitorFrame",
          """
          extends javax.swing.JFrame {
            protected javax.swing.JPanel monitor;
            public PCMonitorFrame(String title, Object pc, String[] args) {}
            public void start() {}
          }
          """,
          "org.jpc.support.ArgProcessor",
          """
          {
            public static String findVariable(String[] args, String name, String otherwise) {
              System.out.println(name);
              int place = java.util.List.of(args).indexOf("-" + name);
              return place < 0 ? otherwise : args[place + 1];
            }
          }
          """,
          "dev.keywire.jpc.JpcKeyboard",
          """
          {
            public static Keywire.Builder defaults() { return Keywire.builder(); }
            public static JpcKeyboard plugInto(Object pc, Keywire.Builder parts) {
              System.exit(parts.build().configuration().machine() == Machine.XT ? 2 : 0);
              return null;
            }
          }
          """);

  private final Path classes;

  JpcLauncher(Path scratch) throws IOException {
    classes = Files.createTempDirectory(scratch, "jpc");
    List<String> words = new ArrayList<>(List.of("-proc:none", "-d", "" + classes));
    words.addAll(List.of("-cp", CLASS_PATH, "-sourcepath", "" + UnbuiltAdapters.JPC_SOURCES));
    words.add("" + UnbuiltAdapters.JPC_SOURCES.resolve(NAME.replace('.', '/') + ".java"));
    for (var standIn : STAND_INS.entrySet()) {
      int dot = standIn.getKey().lastIndexOf('.');
      String name = standIn.getKey().substring(dot + 1);
      String source =
          "package %s; import dev.keywire.*; public class %s %s"
              .formatted(standIn.getKey().substring(0, dot), name, standIn.getValue());
      words.add("" + Files.writeString(classes.resolve(name + ".java"), source));
    }
    int failed =
        ToolProvider.getSystemJavaCompiler().run(null, null, null, words.toArray(String[]::new));
    checkState(failed == 0, "the launcher needs more than JpcLauncher's stand-ins have");
  }

  /** A flag that the launcher never looks for would be left to JPC, so that counts as refused. */
  String answer(String text) {
    Map<String, String> options =
        Splitter.on(' ').withKeyValueSeparator('=').split(withValue(text));
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp"));
    command.addAll(List.of(classes + File.pathSeparator + CLASS_PATH, NAME));
    options.forEach((name, value) -> command.addAll(List.of("-" + name, value)));
    Tools.Result result = Tools.run(new ProcessBuilder(command));
    List<String> sought = result.out().lines().toList();
    if (result.exitCode() != 0) {
      return result.err();
    }
    return sought.containsAll(options.keySet())
        ? EntryPoint.TAKEN
        : "unknown flag; choose from " + String.join(", ", sought);
  }

  /** Every flag of JPC's kind has a value. */
  private static String withValue(String text) {
    return text.matches(".*=\\S*") ? text : text + "=";
  }
}
