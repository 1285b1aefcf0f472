package dev.keywire.bridge.generator;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.google.common.base.Strings;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.keywire.bridge.Names;
import dev.keywire.bridge.generator.Method.Parameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The plugin's public classes and one language's idioms, as the JDK's parser reads them. */
final class Api {
  /** The exported packages. The built-in PC's is only checked for Javadoc. */
  static final List<String> FOLDERS =
      List.of(
          "machine-glue/src/main/java/dev/keywire",
          "machine-glue/src/main/java/dev/keywire/z88",
          "keyboard-device/src/main/java/dev/keywire/keyboard",
          "peripherals/src/main/java/dev/keywire/peripherals",
          "z88-matrix/src/main/java/dev/keywire/blink",
          "dos-pc/src/main/java/dev/keywire/dos");

  record Constant(String name, String doc, Object value) {}

  /** An enum's {@code choices} are its constants, each with its name in the other languages. */
  record Type(
      String name,
      String qualifiedName,
      String doc,
      List<Method> methods,
      List<Constant> constants,
      Map<String, String> choices) {
    boolean isEnum() {
      return !choices.isEmpty();
    }
  }

  final Map<String, Type> types = new LinkedHashMap<>();
  private final List<Method> idioms = new ArrayList<>();
  private final Trees trees;

  Api(Path root, String language) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : FOLDERS) {
      try (Stream<Path> all = Files.list(root.resolve(folder))) {
        all.filter(file -> file.toString().endsWith(".java")).sorted().forEach(files::add);
      }
    }
    String idioms = "adapters/%1$s/src/main/java/dev/keywire/%1$s/%2$sIdioms.java";
    files.add(root.resolve(idioms.formatted("bridge", "Shared")));
    files.add(root.resolve(idioms.formatted(language, language.equals("c") ? "C" : "Js")));
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(files));
      trees = Trees.instance(task);
      for (CompilationUnitTree unit : task.parse()) {
        readClasses(new TreePath(unit), unit.getTypeDecls(), unit.getPackageName() + ".");
      }
    }
  }

  private void readClasses(TreePath parent, List<? extends Tree> members, String prefix) {
    for (Tree member : members) {
      if (member instanceof ClassTree type) {
        TreePath path = new TreePath(parent, type);
        read(path, type, prefix + type.getSimpleName());
        readClasses(path, type.getMembers(), prefix + type.getSimpleName() + "$");
      }
    }
  }

  private void read(TreePath path, ClassTree tree, String binaryName) {
    String name = tree.getSimpleName().toString();
    String qualifiedName = binaryName.replace('$', '.');
    boolean isIdiom = qualifiedName.contains("Idioms");
    boolean isPublic =
        tree.getModifiers().getFlags().contains(PUBLIC) || isPublicInterface(path.getParentPath());
    boolean isBound = isPublic && !isIdiom && !qualifiedName.startsWith("dev.keywire.dos.");
    List<Method> methods = new ArrayList<>();
    List<Constant> constants = new ArrayList<>();
    Map<String, String> choices = new LinkedHashMap<>();
    for (Tree member : tree.getMembers()) {
      String doc = docOf(new TreePath(path, member));
      if (isBound
          && member instanceof VariableTree field
          && field.getModifiers().getFlags().containsAll(Set.of(PUBLIC, STATIC))) {
        Object value = valueOf(binaryName, "" + field.getName());
        if (value instanceof Enum<?> choice) {
          choices.put(choice.name(), Names.of(choice));
        } else {
          constants.add(new Constant("" + field.getName(), doc, value));
        }
      } else if (member instanceof MethodTree method
          && !method.getModifiers().getFlags().contains(PRIVATE)
          && (isIdiom
              || isPublicInterface(path)
              || method.getModifiers().getFlags().contains(PUBLIC))) {
        boolean overrides = method.getModifiers().toString().contains("@Override");
        checkState(
            isIdiom || overrides || !doc.isEmpty(), "%s.%s has no Javadoc", name, method.getName());
        if (isIdiom) {
          idioms.add(read(method, name.replaceFirst("^For", ""), doc, qualifiedName));
        } else if (!doc.isEmpty() && method.getReturnType() != null) {
          methods.add(read(method, name, doc, ""));
        }
      }
    }
    if (isBound) {
      types.put(name, new Type(name, qualifiedName, docOf(path), methods, constants, choices));
    }
  }

  private static boolean isPublicInterface(TreePath path) {
    return path.getLeaf() instanceof ClassTree type
        && type.getKind() == Tree.Kind.INTERFACE
        && type.getModifiers().getFlags().contains(PUBLIC);
  }

  private static Method read(MethodTree method, String owner, String doc, String idiom) {
    List<Parameter> parameters = new ArrayList<>();
    method
        .getParameters()
        .forEach(it -> parameters.add(new Parameter("" + it.getType(), "" + it.getName())));
    String self = method.getModifiers().getFlags().contains(STATIC) ? "" : owner;
    if (!parameters.isEmpty() && parameters.get(0).name().equals("self")) {
      self = parameters.remove(0).type();
    }
    return new Method(
        owner, "" + method.getName(), parameters, "" + method.getReturnType(), doc, self, idiom);
  }

  private String docOf(TreePath path) {
    return Strings.nullToEmpty(trees.getDocComment(path)).strip();
  }

  private static Object valueOf(String binaryName, String field) {
    try {
      return Class.forName(binaryName).getField(field).get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(binaryName + "." + field + " has not been compiled", e);
    }
  }

  Type type(String name) {
    return types.getOrDefault(name, new Type(name, name, "", List.of(), List.of(), Map.of()));
  }

  /** A class's methods in their order, with the idioms in the places of those that they replace. */
  List<Method> methodsOf(String owner) {
    List<Method> methods = new ArrayList<>(type(owner).methods());
    for (Method idiom : idioms.stream().filter(it -> it.owner().equals(owner)).toList()) {
      List<Method> old = methods.stream().filter(it -> it.name().equals(idiom.name())).toList();
      int place = old.isEmpty() ? methods.size() : methods.indexOf(old.get(0));
      boolean inherits = idiom.doc().isEmpty() && !old.isEmpty();
      methods.add(place, inherits ? idiom.withDoc(old.get(0).doc()) : idiom);
      methods.removeAll(old);
    }
    return methods;
  }
}
