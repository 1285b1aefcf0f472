package dev.keywire.released;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.sun.source.util.JavacTask;
import dev.keywire.adapters.Shell;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * What can be learnt of the JPC and Bochs adapters without their emulators, a line for each fact.
 */
final class UnbuiltAdapters {
  static final Path JPC_SOURCES = Outside.projectRoot().resolve("adapters/jpc/src/main/java");
  static final Path BOCHS = Outside.projectRoot().resolve("adapters/bochs");

  private UnbuiltAdapters() {}

  /** The public classes and members. javac knows them even though JPC's classes are missing. */
  static List<String> jpcLines(Path sources) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, null);
        Stream<Path> files = Files.walk(sources)) {
      var units = manager.getJavaFileObjectsFromPaths(files.filter(Files::isRegularFile).toList());
      JavacTask task =
          (JavacTask) javac.getTask(null, manager, error -> {}, List.of("-proc:none"), null, units);
      return membersOf(task.getElements().getPackageElement("dev.keywire.jpc")).sorted().toList();
    }
  }

  /** An override is left out, as its removal leaves the inherited method. */
  private static Stream<String> membersOf(Element owner) {
    return owner.getEnclosedElements().stream()
        .filter(
            it -> it.getModifiers().contains(PUBLIC) && it.getAnnotation(Override.class) == null)
        .flatMap(it -> Stream.concat(Stream.of(owner + ": " + describe(it)), membersOf(it)));
  }

  private static String describe(Element member) {
    String start = member.getModifiers().contains(STATIC) ? "static " : "";
    return member instanceof ExecutableElement method
        ? start
            + method.getReturnType()
            + " "
            + method
            + " throws ["
            + method.getThrownTypes()
            + "]"
        : start + member.asType() + " " + member.getSimpleName();
  }

  /** The file that build.sh asks the compiler for, and the variables that the code names. */
  static List<String> bochsLines(Path adapter, Path scratch) {
    Outside.tool("g++");
    String output =
        new Shell(scratch)
            .run(
                """
                mkdir -p adapter bochs/iodev keywire/include keywire/lib
                cp '%1$s'/*.* adapter
                touch bochs/iodev/iodev.h keywire/include/keywire.h keywire/lib/libkeywire.a
                printf '#define VERSION "2.7"\\n#define BX_PLUGINS 1\\n' > bochs/config.h
                KEYWIRE=keywire CXX='echo c++' sh adapter/build.sh bochs
                cat adapter/*.cc adapter/*.h | g++ -w -fpreprocessed -dD -E -xc++ -
                """
                    .formatted(adapter));
    return Stream.concat(
            found("bochs builds ", "(?m)^c\\+\\+ .* -o .*?/adapter/(\\S+)", output),
            found("bochs reads ", "\"(KEYWIRE_\\w+)\"", output))
        .toList();
  }

  private static Stream<String> found(String start, String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(it -> start + it.group(1));
  }
}
