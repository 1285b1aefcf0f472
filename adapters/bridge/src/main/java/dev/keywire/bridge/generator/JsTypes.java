package dev.keywire.bridge.generator;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import dev.keywire.Option;
import dev.keywire.bridge.generator.Method.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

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

  /** Parameters and results of which TypeScript can say more than Java does. */
  private static final Map<String, String> REFINED =
      Map.ofEntries(
          entry("Input.type.text", "string | Keystrokes"),
          entry("HostClock.firstTickAt.time", "number"),
          entry("Workbench.detach.probe", "Probe"),
          entry("Input.type.layout", "Layout"),
          entry("HostClock.ofHertz.crystal", "number"),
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

  private static final Map<String, String> NOTES =
      Map.of(
          "Key[]", " A chord is keys joined by plus signs, such as {@code ctrl+alt+del}.",
          "char", " The character is empty if there is none.");

  /** These have too many names to list, or none that a user gives. */
  private static final Set<String> UNLISTED = Set.of("Key", "Z88Key", "Kind");

  private String typeOf(String type, Method method) {
    return switch (type) {
      case "void", "boolean", "Probe", "Iterable<Sample>" -> type;
      case "int", "long", "double" -> "number";
      case "char", "String", "Key[]" -> "string";
      case "byte[]" -> "Uint8Array";
      case "IntUnaryOperator" -> "(address: number) => number";
      default -> {
        if (!api.type(type).isEnum() && !isObject.test(type)) {
          throw method.cannotCarry(type);
        }
        yield nameOf(type);
      }
    };
  }

  /** The name of an enum's type, where its own name is another thing's. */
  private static String nameOf(String type) {
    return switch (type) {
      case "Key", "Z88Key" -> type + "Name";
      case "Machine", "KeyboardModel", "MouseModel" -> type.replace("Model", "") + "Id";
      default -> type;
    };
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
              .map(JsTypes::nameOf)
              .findFirst()
              .orElse(union(option.choices().keySet()));
    };
  }

  /** The parameters in their brackets, and the colon before the result. */
  String signature(List<Parameter> parameters, Method method) {
    return "(" + Method.list(parameters, it -> declaration(it, method)) + "): ";
  }

  private String declaration(Parameter parameter, Method method) {
    String refined = REFINED.get(method.title() + "." + parameter.name());
    String colon = DEFAULTS.containsKey(parameter.name()) ? "?: " : ": ";
    return parameter.name()
        + colon
        + (refined == null ? typeOf(parameter.type(), method) : refined);
  }

  /** Its Javadoc, with what TypeScript's types cannot say of its parameters. */
  static String docOf(Method method) {
    Stream<String> notes =
        method.parameters().stream().map(it -> NOTES.getOrDefault(it.type(), ""));
    return Comments.withNotes(method.doc(), notes.collect(joining()));
  }

  static String formal(Parameter parameter) {
    String otherwise = DEFAULTS.get(parameter.name());
    return parameter.name() + (otherwise == null ? "" : " = " + otherwise);
  }

  /** A parameter, as the core takes it. */
  static String argument(Parameter parameter, String link) {
    String name = parameter.name();
    return switch (parameter.type()) {
      case "Probe" -> link + ".probe(" + name + ")";
      case "IntUnaryOperator" -> "%s.callbacks({ %s }, [\"%2$s\"])[0]".formatted(link, name);
      case "Iterable<Sample>" -> "[..." + name + "]";
      case "JSObject" ->
          name.equals("probe") ? link + ".probes.get(probe)" : "handleOf(" + name + ") ?? " + name;
      default -> name;
    };
  }

  /** Adds a type for an enum's names. */
  void declareNames(Api.Type type, Comments comments, Pieces pieces) {
    if (type.isEnum() && !UNLISTED.contains(type.name())) {
      String line =
          "export type " + nameOf(type.name()) + " = " + union(choicesOf(type.name())) + ";";
      String lines =
          line.length() <= Comments.WIDTH
              ? line
              : line.replaceAll("( =)? \\|? ?(?=\"\\w)", "$1\n  | ");
      pieces.add("names", "%s\n%s", comments.of(type.doc(), type.name(), 0), lines);
    }
  }

  private List<String> choicesOf(String type) {
    List<String> choices = new ArrayList<>(api.type(type).choices().values());
    if (type.equals("MouseModel")) {
      choices.add("none");
    }
    return choices;
  }

  private static String union(Collection<String> names) {
    return names.stream().map(name -> '"' + name + '"').collect(joining(" | "));
  }
}
