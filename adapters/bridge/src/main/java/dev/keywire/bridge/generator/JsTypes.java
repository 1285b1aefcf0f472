package dev.keywire.bridge.generator;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.keywire.Option;
import dev.keywire.bridge.generator.Method.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * How each of Java's types is spelt in TypeScript, and how it crosses.
 *
 * @param isObject whether a class is declared under its own name
 */
record JsTypes(Api api, Predicate<String> isObject) {
  static final Map<String, String> READERS =
      Map.of(
          "Tick", "tick(%s)",
          "Probe", "probe(%s)",
          "Iterable<Sample>", "samples(%s)",
          "IntUnaryOperator", "function(%s)",
          "JSObject", "any(%s)");

  private static final Map<String, String> NAMES =
      Map.ofEntries(
          entry("void", "void"),
          entry("int", "number"),
          entry("long", "number"),
          entry("double", "number"),
          entry("boolean", "boolean"),
          entry("char", "string"),
          entry("String", "string"),
          entry("Key[]", "string"),
          entry("byte[]", "Uint8Array"),
          entry("Probe", "Probe"),
          entry("Iterable<Sample>", "Iterable<Sample>"),
          entry("IntUnaryOperator", "(address: number) => number"),
          entry("Key", "KeyName"),
          entry("Z88Key", "Z88KeyName"),
          entry("Machine", "MachineId"),
          entry("KeyboardModel", "KeyboardId"),
          entry("MouseModel", "MouseId"));

  /** Parameters and results of which TypeScript can say more than Java does. */
  private static final Map<String, String> REFINED =
      Map.ofEntries(
          entry("Input.type.text", "string | Keystrokes"),
          entry("HostClock.firstTickAt.time", "number"),
          entry("Workbench.detach.probe", "Probe"),
          entry("Listener.irq.line", "1 | 12"),
          entry("Probe.irq.line", "1 | 12"),
          entry("Workbench.scanCodeSet", "1 | 2 | 3"),
          entry("Configuration.mouse", "MouseId"),
          entry("Machine.id", "MachineId"),
          entry("KeyboardModel.id", "KeyboardId"),
          entry("Z88Key.legend", "Z88KeyName"),
          entry("Z88.keyDown.key", "Z88KeyName"),
          entry("Z88.keyUp.key", "Z88KeyName"),
          entry("Z88Listener.scanned.keys", "Z88KeyName[]"));

  /** The parameters of these names can be left out. */
  private static final Map<String, String> DEFAULTS =
      Map.of("dz", "0", "layout", "\"us\"", "divider", "1");

  /** These have too many names to list, or none that a user gives. */
  private static final Set<String> UNLISTED = Set.of("Key", "Z88Key", "Kind");

  private String typeOf(String type, Method method) {
    if (!NAMES.containsKey(type) && !api.type(type).isEnum() && !isObject.test(type)) {
      throw CallTable.cannotCarry(type, method);
    }
    return NAMES.getOrDefault(type, type);
  }

  /** With {@code isRecord}, an enum's constant is its whole description. */
  String resultOf(Method method, boolean isRecord) {
    String result = method.result().replace("OptionalInt", "Optional<int>");
    String refined = REFINED.get(method.title());
    if (refined != null || result.equals("byte[]")) {
      return refined == null ? "Bytes" : refined;
    }
    String inner =
        result.replaceFirst("^(Optional|List|Set)<(.*)>$", "$2").replace("Integer", "int");
    boolean isArray = result.matches("(List|Set)<.*|\\w+\\[]");
    String item = isArray ? inner.replace("[]", "") : inner;
    return (isRecord ? item : typeOf(item, method))
        + (isArray ? "[]" : result.startsWith("Optional") ? " | undefined" : "");
  }

  String typeOf(Option<?> option) {
    return switch (option.kind()) {
      case FLAG -> "boolean";
      case BYTE, TEMPERATURE -> "number";
      case ROM -> "Uint8Array";
      case CHOICE ->
          api.types.keySet().stream()
              .filter(name -> choicesOf(name).equals(List.copyOf(option.choices().keySet())))
              .map(name -> NAMES.getOrDefault(name, name))
              .findFirst()
              .orElse(union(option.choices().keySet(), " | "));
    };
  }

  String declaration(Parameter parameter, Method method) {
    String refined = REFINED.get(method.title() + "." + parameter.name());
    return parameter.name()
        + (DEFAULTS.containsKey(parameter.name()) ? "?: " : ": ")
        + (refined == null ? typeOf(parameter.type(), method) : refined);
  }

  static String formal(Parameter parameter) {
    String otherwise = DEFAULTS.get(parameter.name());
    return parameter.name() + (otherwise == null ? "" : " = " + otherwise);
  }

  /** A parameter, as the core takes it. */
  String argument(Parameter parameter, Method method, String link) {
    String name = parameter.name();
    return switch (parameter.type()) {
      case "Probe" -> link + ".probe(" + name + ")";
      case "Iterable<Sample>" -> "[..." + name + "]";
      case "JSObject" ->
          name.equals("probe") ? link + ".probes.get(probe)" : "handleOf(" + name + ") ?? " + name;
      default -> name;
    };
  }

  /** A type for the names of each enum. */
  String names(Comments comments) {
    StringBuilder text = new StringBuilder();
    for (Api.Type type : api.types.values()) {
      if (type.isEnum() && !UNLISTED.contains(type.name())) {
        String start = "export type " + NAMES.getOrDefault(type.name(), type.name()) + " =";
        String line = start + " " + union(choicesOf(type.name()), " | ");
        text.append(comments.of(type.doc(), type.name(), 0))
            .append(
                line.length() < Comments.WIDTH
                    ? line
                    : start + "\n  | " + union(choicesOf(type.name()), "\n  | "))
            .append(";\n");
      }
    }
    return text.toString();
  }

  private List<String> choicesOf(String type) {
    List<String> choices = new ArrayList<>(api.type(type).choices().values());
    if (type.equals("MouseModel")) {
      choices.add("none");
    }
    return choices;
  }

  private static String union(Collection<String> names, String separator) {
    return names.stream().map(name -> '"' + name + '"').collect(joining(separator));
  }

  /** A getter's comment, for a field. */
  static String asNoun(String doc) {
    String rest = doc.replaceFirst("^Returns ", "");
    return Ascii.toUpperCase(rest.charAt(0)) + rest.substring(1);
  }
}
