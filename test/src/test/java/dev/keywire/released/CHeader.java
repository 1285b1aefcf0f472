package dev.keywire.released;

import dev.keywire.adapters.Shell;
import dev.keywire.testing.Outside;
import dev.keywire.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The {@code keywire.h} in a folder. Its record is a C program that relies on all that it declares,
 * so the compiler and the linker judge a later header, however that is written.
 */
record CHeader(Path folder) {
  private static final String START =
      """
      /* Written by Release.java. It builds with any header and library that keep the release's API. */
      #include <keywire.h>
      #include <stddef.h>

      #define SAME(a, b) __builtin_types_compatible_p(__typeof__(a), __typeof__(b))
      #define TYPE(name, ...) _Static_assert(SAME(name, __typeof__(__VA_ARGS__)), #name " has another type");
      #define VALUE(name, value) _Static_assert((name) == (value), #name " has another value");
      #define TEXT(name) _Static_assert(sizeof("" name), "");
      #define FUNCTION(name, ...) TYPE(name, __VA_ARGS__) __typeof__(name) *linked_##name = name;

      int main(void) { return 0; }

      """;

  /** A line of clang's syntax tree: the kind, the name, and the type if it has one. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "-(Function|Typedef|EnumConstant|Record|Field)Decl [^'\n]*? (\\w+) (?:definition|'(.*?)')");

  /** KEYWIRE_H has no value, and KEYWIRE_API's depends on the compiler. */
  private static final Pattern MACRO = Pattern.compile("#define (KEYWIRE_(?!API )\\w+) (\\S)");

  String record(Path scratch) throws IOException {
    Outside.tool("clang");
    Shell shell = new Shell(scratch);
    String clang = "clang -I'" + folder + "' -include keywire.h ";
    List<String> prints = new ArrayList<>();
    addDeclarations(shell.run(clang + "-fsyntax-only -Xclang -ast-dump -xc /dev/null"), prints);
    addMacros(shell.run(clang + "-E -dM -xc /dev/null"), prints);
    Files.writeString(
        scratch.resolve("print.c"),
        "#include <stddef.h>\n#include <stdio.h>\nint main(void) {"
            + String.join("", prints)
            + "}");
    return START + shell.run(clang + "print.c -o print && ./print");
  }

  private static void addDeclarations(String tree, List<String> prints) {
    String struct = "";
    for (MatchResult found : DECLARATION.matcher(tree).results().toList()) {
      String kind = found.group(1);
      String name = found.group(2);
      String type = found.group(3);
      if (kind.equals("Record")) {
        struct = "struct " + name;
      }
      if (!(kind.equals("Field") ? struct : name).matches("(?i)(struct )?keywire.*")) {
        continue;
      }
      prints.add(
          switch (kind) {
            case "Function" -> line("FUNCTION(" + name + ", " + type + ")");
            case "Typedef" -> line("TYPE(" + name + ", " + type + ")");
            case "Record" -> valueOf("sizeof(" + struct + ")");
            case "Field" ->
                line("TYPE(((" + struct + " *)0)->" + name + ", " + type + ")")
                    + valueOf("offsetof(" + struct + ", " + name + ")");
            default -> valueOf(name);
          });
    }
  }

  private static void addMacros(String definitions, List<String> prints) {
    for (MatchResult found : MACRO.matcher(definitions).results().toList()) {
      String name = found.group(1);
      prints.add(line("#ifndef " + name) + line("#error " + name + " has gone") + line("#endif"));
      // The only text is the version, which must change.
      prints.add(found.group(2).equals("\"") ? line("TEXT(" + name + ")") : valueOf(name));
    }
  }

  private static String line(String text) {
    return "puts(\"" + text + "\");\n";
  }

  private static String valueOf(String name) {
    return "printf(\"VALUE(" + name + ", %lld)\\n\", (long long)(" + name + "));\n";
  }

  /**
   * What stops a record from building with this header and a library in its folder, if anything.
   */
  String breaks(Path record, String library, Path scratch) {
    String cc = Outside.tool("cc").toString();
    ProcessBuilder build =
        new ProcessBuilder(
            cc, "-I" + folder, "" + record, "" + folder.resolve(library), "-pthread", "-lm");
    Tools.Result result = Tools.run(build.directory(scratch.toFile()));
    return result.exitCode() == 0 ? "" : "exit " + result.exitCode() + "\n" + result.err();
  }
}
