package dev.keywire.released;

import static java.lang.module.ModuleDescriptor.Requires.Modifier.TRANSITIVE;

import com.google.common.collect.Iterables;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiModifier;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What the built modules export to everyone, and how one such set breaks users of another. */
final class ExportedClasses {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** The class files of the exported packages, by their names in a jar. */
  private final SortedMap<String, Path> classFiles = new TreeMap<>();

  private final List<String> moduleLines = new ArrayList<>();

  /** Reads each module that is built in a folder of {@code root}. */
  ExportedClasses(Path root) throws IOException {
    for (Path module : filesIn(root)) {
      Path classes = module.resolve("target/classes");
      if (Files.exists(classes.resolve("module-info.class"))) {
        add(classes);
      }
    }
  }

  private void add(Path classes) throws IOException {
    ModuleDescriptor module;
    try (InputStream in = Files.newInputStream(classes.resolve("module-info.class"))) {
      module = ModuleDescriptor.read(in);
    }
    List<String> packages =
        module.exports().stream().filter(e -> !e.isQualified()).map(e -> e.source()).toList();
    for (String name : packages) {
      moduleLines.add("module " + module.name() + " exports " + name);
      String folder = name.replace('.', '/');
      filesIn(classes.resolve(folder)).stream()
          .filter(file -> file.toString().endsWith(".class"))
          .forEach(file -> classFiles.put(folder + "/" + file.getFileName(), file));
    }
    module.requires().stream()
        .filter(other -> !packages.isEmpty() && other.modifiers().contains(TRANSITIVE))
        .forEach(other -> moduleLines.add("module " + module.name() + " brings " + other.name()));
  }

  /** A line for each export, and for each module that comes along with an exporting one. */
  List<String> moduleLines() {
    return moduleLines.stream().sorted().toList();
  }

  Path writeJar(Path jar) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (var file : classFiles.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        Files.copy(file.getValue(), zip);
      }
    }
    return jar;
  }

  /** Each change that stops a program from compiling or linking, as japicmp finds them. */
  static List<String> breaks(Path olderJar, Path newerJar) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    // Classes that are not public implement interfaces of the internal modules.
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    List<String> breaks = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(options).compare(archive(olderJar), archive(newerJar))) {
      String name = type.getFullyQualifiedName();
      if (type.getOldClass().filter(old -> Modifier.isPublic(old.getModifiers())).isEmpty()) {
        continue;
      }
      report(name, type, breaks);
      type.getInterfaces()
          .forEach(it -> report(name + " " + it.getFullyQualifiedName(), it, breaks));
      Iterables.<JApiBehavior>concat(type.getConstructors(), type.getMethods())
          .forEach(it -> reportIfVisible(name + "." + it.getName(), it, breaks));
      type.getFields().forEach(it -> reportIfVisible(name + "." + it.getName(), it, breaks));
      // No program can name a superclass that is not public.
      if (type.getSuperclass()
          .getOldSuperclass()
          .filter(old -> Modifier.isPublic(old.getModifiers()))
          .isPresent()) {
        report(name + " superclass", type.getSuperclass(), breaks);
      }
    }
    return breaks;
  }

  /** A member counts if programs could see it before or, being new, can see it now. */
  private static <T extends JApiCompatibility & JApiHasAccessModifier> void reportIfVisible(
      String name, T member, List<String> breaks) {
    JApiModifier<AccessModifier> access = member.getAccessModifier();
    AccessModifier level = access.getOldModifier().or(access::getNewModifier).orElseThrow();
    if (level == AccessModifier.PUBLIC || level == AccessModifier.PROTECTED) {
      report(name, member, breaks);
    }
  }

  private static void report(String name, JApiCompatibility part, List<String> breaks) {
    part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }

  private static JApiCmpArchive archive(Path jar) {
    return new JApiCmpArchive(jar.toFile(), "");
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
