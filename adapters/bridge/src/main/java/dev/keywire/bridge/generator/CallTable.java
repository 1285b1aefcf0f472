package dev.keywire.bridge.generator;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.keywire.bridge.generator.Method.Parameter;
import dev.keywire.bus.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Numbers a language's calls, and writes the Java that makes each. That reads its arguments with
 * {@code CArguments} or {@code JsArguments}, and gives its result to their {@code Results}.
 */
final class CallTable {
  /**
   * One numbered call.
   *
   * @param parameters the method's own, and any that find the receiver
   * @param receiver Java that gives what the method is called on, from those and from {@code self}
   */
  record Call(int number, Method method, List<Parameter> parameters, String receiver) {}

  private static final Map<String, String> READERS =
      Map.of(
          "int", "integer(%s)",
          "long", "time(%s)",
          "double", "decimal(%s)",
          "boolean", "flag(%s)",
          "String", "text(%s)",
          "byte[]", "bytes(%s)",
          "Key[]", "Names.chord(text(%s))");

  /** Options do the work of builders, and the languages have their own errors. */
  private static final Set<String> JAVA_ONLY =
      Set.of(
          "Builder",
          "Option",
          "SnapshotException",
          "Sample",
          "Keywire.builder",
          "Z88.builder",
          "Configuration.toBuilder");

  private final Api api;
  private final Set<String> leftOut;
  private final List<Call> calls = new ArrayList<>();

  /** {@code leftOut} has classes and methods that the language lacks, or has in its own source. */
  CallTable(Api api, Set<String> leftOut) {
    this.api = api;
    this.leftOut = leftOut;
  }

  /** The methods to bind. A {@code Keywire} has those of its {@code Input} too. */
  List<Method> methodsOf(String owner) {
    List<Method> methods =
        Stream.concat(
                api.methodsOf(owner).stream(),
                owner.equals("Keywire") ? api.methodsOf("Input").stream() : Stream.of())
            .filter(method -> !isLeftOut(method.title()))
            .toList();
    for (Method method : methods) {
      checkState(
          methods.stream().filter(other -> other.name().equals(method.name())).count() == 1,
          "%s is overloaded, so it needs one form among the idioms",
          method.title());
    }
    return methods;
  }

  private boolean isLeftOut(String name) {
    return leftOut.contains(name) || JAVA_ONLY.contains(name);
  }

  /** An enum needs no binding, because it crosses by name. */
  void checkEveryClass(Predicate<String> isBound) {
    for (Api.Type type : api.types.values()) {
      checkState(
          type.isEnum() || isLeftOut(type.name()) || isBound.test(type.name()),
          "the class %s is neither bound nor left out",
          type.name());
    }
  }

  Call add(Method method, List<Parameter> parameters, String receiver) {
    Call call = new Call(calls.size(), method, parameters, receiver);
    calls.add(call);
    return call;
  }

  static IllegalStateException cannotCarry(String type, Method method) {
    return new IllegalStateException(
        method.title()
            + " has a "
            + type
            + ", which cannot cross; give it another form among the idioms, or leave it out");
  }

  /** How a language differs. Each {@code %s} stands for the value, with its name if it is read. */
  interface Language {
    /** The start of the method, whose parameters include {@code number} and {@code self}. */
    String signature();

    /** Java that gives the arguments at each place. */
    IntFunction<String> arguments(Call call);

    /** Readers for the types that only this language has, or has in another way. */
    Map<String, String> readers(Call call);

    /** Java to run first. */
    String prelude(Call call);

    String result();
  }

  String source(String prefix, Language language) {
    return """
        %s
        final class Dispatch {
          %s {
            switch (number) {
        %s      default -> throw new AssertionError();
            }
          }
        }
        """
        .formatted(
            head(api, prefix),
            language.signature(),
            calls.stream().map(call -> caseOf(call, language)).collect(joining()));
  }

  /** The start of a generated Java file, for the language whose classes have this prefix. */
  static String head(Api api, String prefix) {
    return """
        // Generated from the plugin's Java.
        package dev.keywire.%1$s;

        import static dev.keywire.%1$s.%2$sArguments.*;
        import static dev.keywire.%1$s.%2$sResults.*;

        import dev.keywire.bridge.Names;
        """
            .formatted(Ascii.toLowerCase(prefix), prefix)
        + api.types.values().stream()
            .map(type -> "import " + type.qualifiedName() + ";\n")
            .collect(joining());
  }

  private String caseOf(Call call, Language language) {
    Method method = call.method();
    List<String> lines = new ArrayList<>(List.of(language.prelude(call)));
    for (int place = 0; place < call.parameters().size(); place++) {
      Parameter parameter = call.parameters().get(place);
      String given = language.arguments(call).apply(place) + ", \"" + inWords(parameter) + "\"";
      String reader = language.readers(call).get(parameter.type());
      reader = reader == null ? readerOf(parameter, method) : reader;
      lines.add("var " + parameter.name() + " = " + reader.formatted(given) + ";");
    }
    List<String> arguments =
        new ArrayList<>(method.parameters().stream().map(Parameter::name).toList());
    String callee = method.isStatic() ? method.owner() : call.receiver();
    if (!method.idiom().isEmpty()) {
      arguments.addAll(0, method.isStatic() ? List.of() : List.of(callee));
      callee = method.idiom();
    }
    String invocation = callee + "." + method.name() + "(" + String.join(", ", arguments) + ")";
    lines.add(method.isVoid() ? invocation + ";" : "");
    lines.add(
        "return "
            + language.result().formatted(method.isVoid() ? "(Object) null" : invocation)
            + ";");
    lines.removeIf(String::isEmpty);
    return "      case %d -> {\n%s      }\n"
        .formatted(call.number(), String.join("\n", lines).indent(8));
  }

  private String readerOf(Parameter parameter, Method method) {
    String name = parameter.type();
    Api.Type type = api.type(name);
    if (type.isEnum()) {
      return type.methods().stream().anyMatch(it -> it.name().equals("parse"))
          ? name + ".parse(name(%s))"
          : "Names.choose(\"" + parameter.name() + "\", name(%s), " + name + ".values())";
    }
    String reader = READERS.get(name);
    if (reader == null) {
      throw cannotCarry(name, method);
    }
    return reader;
  }

  /** What a refusal calls an argument. */
  private static String inWords(Parameter parameter) {
    String name = parameter.name();
    if (name.equals("nanos") || name.equals("now")) {
      return "the time";
    }
    return parameter.type().equals("boolean")
        ? name
        : "the " + UserText.hyphenated(name).replace('-', ' ');
  }
}
