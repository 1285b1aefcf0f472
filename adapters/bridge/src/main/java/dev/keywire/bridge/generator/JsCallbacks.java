package dev.keywire.bridge.generator;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.keywire.bridge.generator.Method.Parameter;
import java.util.List;

/** JavaScript's callbacks: their declarations, and a Java class that is every kind of listener. */
final class JsCallbacks {
  static final List<String> TYPES = List.of("Listener", "Z88Listener", "Probe");

  private final Api api;
  private final StringBuilder methods = new StringBuilder();

  JsCallbacks(Api api, JsTypes types, Comments comments, Template declarations) {
    this.api = api;
    for (String type : TYPES) {
      declarations.add("about " + type, comments.of(api.type(type).doc(), type, 0));
      int place = 0;
      for (Method method : api.methodsOf(type)) {
        String parameters = Method.list(method.parameters(), it -> types.declaration(it, method));
        declarations.add(type, comments.of(method.doc(), type, 2));
        declarations.add(
            type,
            "  %s?(%s): %s;\n"
                .formatted(nameOf(method), parameters, types.resultOf(method, false)));
        addMethod(method, place++);
      }
    }
  }

  /** An option that only hears of something starts with "on". */
  private static String nameOf(Method method) {
    String name = method.name();
    return method.isVoid() && !method.owner().equals("Probe")
        ? "on" + Ascii.toUpperCase(name.charAt(0)) + name.substring(1)
        : name;
  }

  static String nameOf(Api api, String owner, String name) {
    return api.methodsOf(owner).stream()
        .filter(it -> it.name().equals(name))
        .map(JsCallbacks::nameOf)
        .findFirst()
        .orElse(name);
  }

  private void addMethod(Method method, int place) {
    checkState(
        method.result().matches("void|int|boolean"),
        "%s must return void, int or boolean",
        method.title());
    String values =
        method.parameters().stream()
            .map(
                it ->
                    "of("
                        + (it.equals(new Parameter("long", "keys")) ? "Z88Key.in(keys)" : it.name())
                        + ")")
            .collect(joining(", ", "org.teavm.jso.core.JSArray.of(", ")"));
    String call =
        (method.result().equals("int") ? "askNumber(" : "ask(") + place + ", " + values + ")";
    String otherwise =
        "%s.super.%s(%s)"
            .formatted(
                method.owner(), method.name(), Method.list(method.parameters(), Parameter::name));
    methods.append(
        "\n  public %s %s(%s) {\n    %s;\n  }\n"
            .formatted(
                method.result(),
                method.name(),
                Method.list(method.parameters(), it -> it.type() + " " + it.name()),
                method.isVoid()
                    ? "if (isSet(" + place + ")) " + call
                    : "return isSet(" + place + ") ? " + call + " : " + otherwise));
  }

  /** The names of each kind's callbacks, as JavaScript. */
  String names() {
    return TYPES.stream()
        .map(
            type ->
                api.methodsOf(type).stream()
                    .map(it -> '"' + nameOf(it) + '"')
                    .collect(joining(", ", "  " + type + ": [", "],\n")))
        .collect(joining("", "export const CALLBACKS = {\n", "};\n"));
  }

  String source() {
    return """
        %s
        final class Callbacks extends JsOwner implements Listener, Z88Listener, Probe {
          Callbacks(org.teavm.jso.core.JSArray<org.teavm.jso.JSObject> functions) {
            super(functions);
          }
        %s}
        """
        .formatted(CallTable.head(api, "Js"), methods);
  }
}
