package dev.keywire.bridge.generator;

import static com.google.common.base.Preconditions.checkState;

import dev.keywire.bridge.generator.Method.Parameter;
import dev.keywire.bus.UserText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What both languages' bindings do alike: they account for each class and method, number the calls,
 * and write the Java of {@code Dispatch}, which makes each call and is every kind of listener.
 */
abstract class Bindings implements Comments.Words {
  final Api api;
  final Pieces pieces = new Pieces();

  /** How Java reads an argument of each type, with {@code %s} for the argument and its name. */
  final Map<String, String> readers =
      new HashMap<>(
          Map.of(
              "int", "integer(%s)",
              "long", "time(%s)",
              "double", "decimal(%s)",
              "boolean", "flag(%s)",
              "String", "text(%s)",
              "byte[]", "bytes(%s)",
              "Key[]", "Names.chord(text(%s))"));

  /** The classes that are bound, and the classes and methods that are left out. */
  private final Set<String> accountedFor = new HashSet<>();

  private int calls;

  Bindings(Api api) {
    this.api = api;
    // Options do the work of builders, and each language has its own errors and samples.
    leaveOut("Builder Option Keywire.builder Z88.builder Configuration.toBuilder");
    leaveOut("SnapshotException Sample");
  }

  abstract void bindAll();

  /** Java that gives an argument, after these others. */
  abstract String argumentAfter(List<Parameter> others);

  /** Java that returns the value of this expression. */
  abstract String returning(String value);

  final Pieces write() {
    bindAll();
    for (Api.Type type : api.types.values()) {
      // An enum needs no binding, because it crosses by name.
      boolean isKnown = type.isEnum() || accountedFor.contains(type.name());
      checkState(isKnown, "the class %s is neither bound nor left out", type.name());
      pieces.add("imports", "import %s;", type.qualifiedName());
    }
    return pieces;
  }

  /** Takes classes and methods, with spaces between. */
  final void leaveOut(String names) {
    accountedFor.addAll(List.of(names.split(" ")));
  }

  /** The methods to bind. A {@code Keywire} has those of its {@code Input} too. */
  final List<Method> methodsOf(String owner) {
    accountedFor.add(owner);
    List<Method> methods = api.methodsOf(owner);
    methods.addAll(owner.equals("Keywire") ? api.methodsOf("Input") : List.of());
    methods.removeIf(method -> accountedFor.contains(method.title()));
    Set<String> names = new HashSet<>();
    String advice = "so it needs one form among the idioms";
    methods.forEach(
        it -> checkState(names.add(it.name()), "%s is overloaded, %s", it.title(), advice));
    return methods;
  }

  /**
   * Adds a call, and returns its number.
   *
   * @param parameters the method's own, and any that find the receiver
   * @param receiver Java that gives what the method is called on, from those and from {@code self}
   * @param prelude Java to run first
   */
  final int addCall(Method method, List<Parameter> parameters, String receiver, String prelude) {
    pieces.add("calls", "      case %d -> {%s", calls, prelude);
    for (Parameter it : parameters) {
      String given = argumentAfter(parameters.subList(0, parameters.indexOf(it)));
      String reading = readerOf(it, method).formatted(given + ", \"" + inWords(it) + "\"");
      pieces.add("calls", "        var %s = %s;", it.name(), reading);
    }
    List<Parameter> arguments = new ArrayList<>(method.parameters());
    String callee = method.isStatic() ? method.owner() : receiver;
    if (!method.idiom().isEmpty()) {
      arguments.addAll(0, method.isStatic() ? List.of() : List.of(new Parameter("", receiver)));
      callee = method.idiom();
    }
    String call =
        callee + "." + method.name() + "(" + Method.list(arguments, Parameter::name) + ")";
    String body = method.isVoid() ? call + "; " + returning("(Object) null") : returning(call);
    pieces.add("calls", "        %s\n      }", body);
    return calls++;
  }

  private String readerOf(Parameter parameter, Method method) {
    String type = parameter.type();
    if (api.type(type).isEnum()) {
      return api.methodsOf(type).stream().anyMatch(it -> it.name().equals("parse"))
          ? type + ".parse(name(%s))"
          : "Names.choose(\"" + parameter.name() + "\", name(%s), " + type + ".values())";
    }
    String reader = readers.get(type);
    if (reader == null) {
      throw method.cannotCarry(type);
    }
    return reader;
  }

  /** What a refusal calls an argument. */
  private static String inWords(Parameter parameter) {
    String name = parameter.name();
    return switch (name) {
      case "nanos", "now" -> "the time";
      case "celsius" -> "the temperature";
      case "options" -> "the text of options";
      case "pcKey" -> "the key";
      case "dx", "dy", "dz", "frames", "registerI" -> name;
      default ->
          parameter.type().equals("boolean")
              ? name
              : "the " + UserText.hyphenated(name).replace('-', ' ');
    };
  }

  /** Adds a listener's method, which runs {@code call} if the host has set this callback. */
  final void addCallback(Method method, int number, String call) {
    String result = method.result();
    checkState(
        result.matches("void|int|boolean"), "%s must return void, int or boolean", method.title());
    String names = Method.list(method.parameters(), Parameter::name);
    String body =
        method.isVoid()
            ? "if (isSet(%d)) %s".formatted(number, call)
            : "return isSet(%d) ? %s : %s.super.%s(%s)"
                .formatted(number, call, method.owner(), method.name(), names);
    String parameters = Method.list(method.parameters(), it -> it.type() + " " + it.name());
    pieces.add(
        "callbacks", "    public %s %s(%s) { %s; }", result, method.name(), parameters, body);
  }
}
