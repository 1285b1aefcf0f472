package dev.keywire.bridge.generator;

import static java.util.stream.Collectors.joining;

import dev.keywire.Machine;
import dev.keywire.Option;
import dev.keywire.bridge.Names;
import dev.keywire.bridge.generator.CallTable.Call;
import dev.keywire.bridge.generator.Method.Parameter;
import dev.keywire.bus.UserText;
import dev.keywire.machine.Feature;
import dev.keywire.machine.MachineDescription;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The npm package's declarations, the methods behind them, and the Java that they call by number.
 */
final class JsBindings implements CallTable.Language, Comments.Words {
  /** What the instances of one of Java's classes are. Its static members are a constant's. */
  private enum Shape {
    /** Of a hand-written class, which extends the generated one. */
    CLASS,
    /** An object of functions, each of which works on its own. */
    OBJECT,
    /** Data, with a field for each method that takes nothing. */
    RECORD,
    /** Nothing but names, if there are any. */
    NONE
  }

  private static final Map<String, Shape> SHAPES = new LinkedHashMap<>();

  static {
    List.of("Keywire", "HostAdapter", "AltGrFilter", "Z88")
        .forEach(it -> SHAPES.put(it, Shape.CLASS));
    List.of("Input", "Keystrokes", "HostClock", "Workbench", "ControllerView", "Faults")
        .forEach(it -> SHAPES.put(it, Shape.OBJECT));
    List.of("Configuration", "Machine", "KeyboardModel", "Z88Key")
        .forEach(it -> SHAPES.put(it, Shape.RECORD));
    List.of("Key", "InputPort", "Switches", "BiosKeyBuffer")
        .forEach(it -> SHAPES.put(it, Shape.NONE));
  }

  private static final Set<String> LEFT_OUT =
      Set.of(
          // A key is its code, and a set of keys is an array.
          "Key.code",
          "Z88Key.bit",
          "Z88Key.in",
          // It takes a function, so host.js has it.
          "HostAdapter.patient");

  /** What comments call the things that are no member. */
  private static final Map<String, String> TERMS =
      Map.of(
          "IllegalArgumentException", "a `RangeError`",
          "IllegalStateException", "an `Error`",
          "SnapshotException", "an error named `SnapshotException`",
          "NEVER", "`Infinity`");

  private final Api api;
  private final JsTypes types;
  private final CallTable dispatch;
  private final Comments comments;
  private final Template declarations = new Template();
  private final List<String> constants = new ArrayList<>();
  private final StringBuilder script = new StringBuilder();

  JsBindings(Api api) {
    this.api = api;
    types = new JsTypes(api, name -> SHAPES.containsKey(name) && !api.type(name).isEnum());
    dispatch = new CallTable(api, LEFT_OUT);
    comments = new Comments(api, "/**", "Throws ", this);
  }

  Map<String, String> files(Path source) throws IOException {
    JsCallbacks callbacks = new JsCallbacks(api, types, comments, declarations);
    dispatch.checkEveryClass(name -> SHAPES.containsKey(name) || JsCallbacks.TYPES.contains(name));
    SHAPES.forEach(this::bind);
    declarations.add("names", types.names(comments));
    declarations.add("options", options(Option.ofPc()));
    declarations.add("Z88 options", options(Option.ofZ88()));
    String warning = "// Generated from the plugin's Java.\n// @ts-nocheck\n";
    return Map.of(
        "java/dev/keywire/js/Callbacks.java",
        callbacks.source(),
        "js/index.d.ts",
        declarations.fill(source.resolve("index.d.ts.in")),
        "js/calls.js",
        warning + "import { each, handleOf, statics } from \"./link.js\";\n" + script,
        "js/constants.js",
        warning + "export { " + String.join(", ", constants) + " } from \"./calls.js\";\n",
        "js/options.js",
        warning
            + table("PC_OPTIONS", Option.ofPc())
            + table("Z88_OPTIONS", Option.ofZ88())
            + machines()
            + callbacks.names(),
        "java/dev/keywire/js/Dispatch.java",
        dispatch.source("Js", this));
  }

  /** The members of an instance or of a constant, as TypeScript and as JavaScript. */
  private record Members(StringBuilder declared, StringBuilder written) {
    Members() {
      this(new StringBuilder(), new StringBuilder());
    }
  }

  private void bind(String name, Shape shape) {
    Api.Type type = api.type(name);
    Members instance = new Members();
    Members constant = new Members();
    List<Method> methods = new ArrayList<>(dispatch.methodsOf(name));
    if (type.isEnum()) {
      methods.add(
          0, new Method(name, "values", List.of(), name + "[]", "Returns them all.", "", ""));
    } else if (shape != Shape.CLASS) {
      type.constants().forEach((field, doc) -> bindConstant(type, field, doc, constant));
    }
    for (Method method : methods) {
      boolean isField =
          shape == Shape.RECORD && !method.isStatic() && method.parameters().isEmpty();
      boolean isOfConstant = method.isStatic() || (type.isEnum() && !isField);
      bind(type, shape, method, isField, isOfConstant ? constant : instance, isOfConstant);
    }
    String about = comments.of(type.doc(), name, 0);
    if (shape == Shape.CLASS) {
      declarations.add("about " + name, about);
      declarations.add(name, instance.declared().toString());
      script.append(
          "\nexport class %sCalls {\n  #link;\n  #self;\n  constructor(link, self) {\n    this.#link = link;\n    this.#self = self;\n  }\n%s}\n"
              .formatted(name, instance.written()));
    } else if (shape != Shape.NONE) {
      declarations.add(
          name, "%sexport interface %s {\n%s}\n".formatted(about, name, instance.declared()));
      script.append(
          "\nconst make%s = (link, self) => ({\n%s});\n".formatted(name, instance.written()));
    }
    if (!constant.written().isEmpty()) {
      declarations.add(
          name,
          "%sexport const %s: {\n%s};\n"
              .formatted(shape == Shape.NONE ? about : "\n", name, constant.declared()));
      constants.add(name);
      script.append("\nexport const %s = {\n%s};\n".formatted(name, constant.written()));
    }
  }

  private void bindConstant(Api.Type type, String field, String doc, Members members) {
    try {
      Object value = Class.forName(type.qualifiedName()).getField(field).get(null);
      members
          .declared()
          .append(comments.of(doc, type.name(), 2) + "  readonly " + field + ": number;\n");
      members.written().append("  " + field + ": " + (Integer) value + ",\n");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type.name() + "." + field + " has not been compiled", e);
    }
  }

  private void bind(
      Api.Type type,
      Shape shape,
      Method method,
      boolean isField,
      Members members,
      boolean isOfConstant) {
    List<Parameter> given = new ArrayList<>(method.parameters());
    List<Parameter> parameters = new ArrayList<>(given);
    String receiver = "((" + type.name() + ") self)";
    if (type.isEnum() && !method.isStatic()) {
      receiver = UserText.hyphenated(type.name()).replaceFirst("-.*", "");
      parameters.add(0, new Parameter(type.name(), receiver));
      given = isField ? given : parameters;
    } else if (type.name().equals("HostAdapter")) {
      // Its link puts the tick first.
      parameters.add(0, new Parameter("Tick", "tick"));
      receiver = "((dev.keywire.bridge.TickedAdapter) self).at(tick)";
    }
    Call call = dispatch.add(method, parameters, receiver);
    String link = isOfConstant ? "statics" : shape == Shape.CLASS ? "this.#link" : "link";
    String self = isOfConstant ? "null" : shape == Shape.CLASS ? "this.#self" : "self";
    String value =
        isField && type.isEnum()
            ? "link.call(null, %d, [self])".formatted(call.number())
            : "%s.call(%s, %d, [%s])"
                .formatted(
                    link,
                    self,
                    call.number(),
                    Method.list(given, it -> types.argument(it, method, link)));
    String item = method.resultItem();
    // An enum is only its name, except where its own static methods give it.
    boolean isRecord =
        SHAPES.get(item) == Shape.RECORD
            && (!api.type(item).isEnum() || (method.isStatic() && item.equals(type.name())));
    if (isRecord || SHAPES.get(item) == Shape.OBJECT) {
      value =
          "each(%s, (it) => %s)"
              .formatted(
                  value,
                  isRecord
                      ? "make%s(%s, it)".formatted(item, link)
                      : "%s.wrap(make%s, it)".formatted(link, item));
    }
    String result = types.resultOf(method, isRecord);
    boolean isFunction = !isField || method.name().equals("toString");
    String doc = isFunction ? method.doc() : JsTypes.asNoun(method.doc());
    members.declared().append(comments.of(doc, method.owner(), 2));
    members
        .declared()
        .append(
            isFunction
                ? "  %s(%s): %s;\n"
                    .formatted(
                        method.name(),
                        Method.list(given, it -> types.declaration(it, method)),
                        result)
                : "  readonly %s: %s;\n".formatted(method.name(), result));
    String formals = Method.list(given, JsTypes::formal);
    members
        .written()
        .append(
            shape == Shape.CLASS && !isOfConstant
                ? "  %s(%s) {\n    return %s;\n  }\n".formatted(method.name(), formals, value)
                : "  %s: %s%s,\n"
                    .formatted(method.name(), isFunction ? "(" + formals + ") => " : "", value));
  }

  @Override
  public String code(String text) {
    return "`" + text + "`";
  }

  @Override
  public String link(String owner, String member, boolean isOwn) {
    String term = TERMS.get(member.isEmpty() ? owner : member);
    if (term != null) {
      return term;
    } else if (owner.endsWith("Builder")) {
      return "the option " + code(member);
    } else if (JsCallbacks.TYPES.contains(owner) && !member.isEmpty()) {
      return code(JsCallbacks.nameOf(api, owner, member));
    }
    return isOwn ? code(member) : "{@link " + owner + (member.isEmpty() ? "" : "." + member) + "}";
  }

  private String options(List<? extends Option<?>> options) {
    return options.stream()
        .map(
            it ->
                comments.of(it.description(), "", 2)
                    + "  "
                    + it.name()
                    + "?: "
                    + types.typeOf(it)
                    + ";\n")
        .collect(joining());
  }

  private static String table(String name, List<? extends Option<?>> options) {
    return options.stream()
        .map(
            it ->
                "  { name: \"%s\", id: \"%s\", kind: \"%s\" },\n"
                    .formatted(it.name(), it.id(), Names.of(it.kind())))
        .collect(joining("", "export const " + name + " = [\n", "];\n"));
  }

  /** What an adapter needs to know before it loads the core. */
  private static String machines() {
    return Stream.of(Machine.values())
        .map(
            machine -> {
              MachineDescription it = MachineDescription.of(machine);
              return "  { id: \"%s\", has8042: %s, isPatient: %s, start: \"%s\" },\n"
                  .formatted(
                      machine.id(), it.has(Feature.I8042), it.isPatient(), it.defaultStart().id());
            })
        .collect(joining("", "export const MACHINES = [\n", "];\n"));
  }

  @Override
  public String signature() {
    return "static org.teavm.jso.JSObject call(\n"
        + "      int number, Object self, org.teavm.jso.core.JSArray<org.teavm.jso.JSObject> given)";
  }

  @Override
  public IntFunction<String> arguments(Call call) {
    return place -> "given.get(" + place + ")";
  }

  @Override
  public Map<String, String> readers(Call call) {
    return JsTypes.READERS;
  }

  @Override
  public String prelude(Call call) {
    return "";
  }

  @Override
  public String result() {
    return "of(%s)";
  }
}
