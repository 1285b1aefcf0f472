package dev.keywire.bridge.generator;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.keywire.Option;
import dev.keywire.bridge.generator.CallTable.Call;
import dev.keywire.bridge.generator.Method.Parameter;
import dev.keywire.bus.UserText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The C library's header, the functions behind it, and the Java that they call by number. */
final class CBindings implements CallTable.Language, Comments.Words {
  /**
   * A class whose methods are functions.
   *
   * @param handle the type of their first parameter, if they take an instance
   * @param way further parameters, which find the receiver
   */
  private record Surface(
      String type, String prefix, String handle, String receiver, List<Parameter> way) {
    Surface(String type, String prefix, String handle, String receiver, Parameter... way) {
      this(type, prefix, handle, receiver, List.of(way));
    }
  }

  private static final String PC = "((Pc) self)";

  /**
   * What the hand-written C calls. It has numbers, but no functions, and takes any {@code long}.
   */
  private static final String GLUE = "Glue";

  private static final List<Surface> SURFACES =
      List.of(
          new Surface("Keywire", "keywire_", "keywire", PC + ".keywire"),
          new Surface("Input", "keywire_inbox_", "keywire", PC + ".keywire.inbox()"),
          new Surface(
              "HostAdapter",
              "keywire_adapter_",
              "keywire",
              PC + ".adapter().at(tick)",
              new Parameter("long", "tick")),
          new Surface(
              "HostClock",
              "keywire_",
              "",
              "HostClock.ofHertz(crystal, divider)",
              new Parameter("long", "crystal"),
              new Parameter("int", "divider")),
          new Surface("Key", "keywire_key_", "", "key", new Parameter("Key", "key")),
          new Surface("AltGrFilter", "keywire_alt_gr_", "keywire_alt_gr", "((AltGrFilter) self)"),
          new Surface("Workbench", "keywire_", "keywire", PC + ".keywire.workbench()"),
          new Surface("ControllerView", "keywire_controller_", "keywire", PC + ".controller()"),
          new Surface(
              "Faults",
              "keywire_",
              "keywire",
              PC + ".faults(device)",
              new Parameter("String", "device")),
          new Surface("Z88", "keywire_z88_", "keywire_z88", "((Z88) self)"),
          new Surface(GLUE, "keywire_glue_", "", ""));

  private static final Set<String> LEFT_OUT =
      Set.of(
          // A function's prefix or its arguments lead to these.
          "Keywire.inbox",
          "Keywire.workbench",
          "Workbench.controller",
          "Workbench.keyboardFaults",
          "Workbench.mouseFaults",
          "HostClock.ofHertz",
          // Names, text and bytes in hexadecimal do the work of these.
          "Configuration",
          "Keystrokes",
          "InputPort",
          "Switches",
          "Key.code",
          "Key.find",
          // These take callbacks or structures, so instances.c and callbacks.c have them.
          "HostAdapter.patient",
          "BiosKeyBuffer",
          "Workbench.attach",
          "Workbench.detach",
          "Workbench.replay");

  /** As they were released. Any other function that has no result returns 0 or an error. */
  private static final Set<String> VOID = Set.of("keywire_write_port", "keywire_z88_write_port");

  /** A full heap refuses these. Releases and cancels are not here, so that no key is left stuck. */
  private static final Set<String> GROWING =
      Set.of(
          "newPc",
          "newZ88",
          "newAltGrFilter",
          "restore",
          "replay",
          "keyDown",
          "tap",
          "type",
          "typeWithBraces",
          "moveMouse");

  /** What comments call the things that are no function. */
  private static final Map<String, String> TERMS =
      Map.of(
          "IllegalArgumentException", "KEYWIRE_BAD_ARGUMENT",
          "IllegalStateException", "KEYWIRE_BAD_STATE",
          "SnapshotException", "KEYWIRE_BAD_SNAPSHOT",
          "NEVER", "KEYWIRE_NEVER",
          "inbox", "inbox");

  private final Api api;
  private final CTypes types;
  private final CallTable dispatch;
  private final Comments comments;
  private final Template header = new Template();
  private final StringBuilder functions = new StringBuilder();
  private final StringBuilder numbers = new StringBuilder();

  /** The function for each method and callback, by its title, for comments to name. */
  private final Map<String, String> names = new HashMap<>();

  CBindings(Api api) {
    this.api = api;
    types = new CTypes(api);
    dispatch = new CallTable(api, LEFT_OUT);
    comments = new Comments(api, "/*", "It fails with ", this);
  }

  Map<String, String> files(Path source) throws IOException {
    CCallbacks callbacks = new CCallbacks(api, types, names);
    for (Surface surface : SURFACES) {
      api.methodsOf(surface.type())
          .forEach(it -> names.put(it.title(), surface.prefix() + CTypes.snake(it.name())));
    }
    dispatch.checkEveryClass(
        name -> callbacks.has(name) || SURFACES.stream().anyMatch(it -> it.type().equals(name)));
    String byHand = Files.readString(source.resolve("lag.c"));
    for (Surface surface : SURFACES) {
      dispatch.methodsOf(surface.type()).forEach(method -> bind(surface, method, byHand));
    }
    for (String type :
        List.of("Keywire", "Input", "HostAdapter", "AltGrFilter", "Workbench", "Faults", "Z88")) {
      header.add("about " + type, comments.of(api.type(type).doc(), type, 0));
    }
    header.add("options", options(Option.ofPc()));
    header.add("Z88 options", options(Option.ofZ88()));
    callbacks.declare(header, comments);
    String warning = "/* Generated from the plugin's Java. */\n";
    return Map.of(
        "c/keywire.h", header.fill(source.resolve("keywire.h.in")),
        "c/numbers.h", warning + "enum {\n" + numbers + "};\n\n" + callbacks.events(),
        "c/functions.c", warning + "#include \"glue.h\"\n" + functions + callbacks.functions(),
        "java/dev/keywire/c/Dispatch.java", dispatch.source("C", this),
        "java/dev/keywire/c/Callbacks.java", callbacks.source());
  }

  private void bind(Surface surface, Method method, String byHand) {
    // An idiom that takes C's whole instance needs no way to its receiver.
    boolean takesPc = method.self().equals("Pc");
    List<Parameter> parameters = new ArrayList<>(method.parameters());
    if (!method.isStatic() && !takesPc) {
      parameters.addAll(surface.type().equals("HostClock") ? parameters.size() : 0, surface.way());
    }
    Call call = dispatch.add(method, parameters, takesPc ? PC : surface.receiver());
    String name = surface.prefix() + CTypes.snake(method.name());
    String number = Ascii.toUpperCase(name.replace("keywire_", "kw_"));
    numbers.append("  " + number + " = " + call.number() + ",\n");
    if (surface.type().equals(GLUE)) {
      return;
    }
    boolean isInbox = surface.type().equals("Input");
    boolean hasHandle = !method.isStatic() && !surface.handle().isEmpty();
    CTypes.Result result = types.resultOf(method);
    List<String> declared =
        new ArrayList<>(hasHandle ? List.of(surface.handle() + " *self") : List.of());
    parameters.forEach(parameter -> declared.addAll(types.declarations(parameter, method)));
    declared.addAll(result.parameters());
    String start = (VOID.contains(name) ? "void " : result.type()) + name + "(";
    String doc =
        isInbox
            ? "Does as {@link Keywire#%s}, from any thread.".formatted(method.name())
            : types.docOf(method, parameters);
    header.add(
        surface.type(), comments.of(doc, surface.type(), 0) + CTypes.prototype(start, declared));
    if (!byHand.contains(start)) {
      String arguments =
          parameters.isEmpty() ? "NULL" : "ARGS(" + Method.list(parameters, types::argument) + ")";
      String body =
          result
              .call()
              .formatted(
                  (hasHandle ? "self" : "&kw_statics")
                      + ", "
                      + number
                      + (isInbox ? " | KW_FROM_ANY_THREAD, " : ", ")
                      + arguments);
      functions.append(
          "\n%s%s) {\n  %s%s;\n}\n"
              .formatted(
                  start,
                  declared.isEmpty() ? "void" : String.join(", ", declared),
                  VOID.contains(name) ? "" : "return ",
                  body));
    }
  }

  /** A name that C gives as text is quoted. */
  @Override
  public String code(String text) {
    boolean isName = api.types.values().stream().anyMatch(it -> it.choices().containsValue(text));
    return isName ? '"' + text + '"' : text;
  }

  @Override
  public String link(String owner, String member, boolean isOwn) {
    String term = TERMS.get(member.isEmpty() ? owner : member);
    if (term != null) {
      return term;
    } else if (owner.endsWith("Builder")) {
      return "the option " + UserText.hyphenated(member);
    } else if (member.isEmpty()) {
      return UserText.hyphenated(owner).replace('-', ' ');
    }
    boolean isInput = owner.matches("Input|Keywire") && names.containsKey("Input." + member);
    return isInput
        ? "keywire_" + CTypes.snake(member)
        : names.getOrDefault(owner + "." + member, member);
  }

  /** Lines for the middle of a comment. */
  private static String options(List<? extends Option<?>> options) {
    return options.stream()
        .map(
            option ->
                " *   "
                    + option.id()
                    + "="
                    + switch (option.kind()) {
                      case CHOICE ->
                          Comments.wrap(
                                  String.join("| ", option.choices().keySet()),
                                  "",
                                  " *     ",
                                  Comments.WIDTH - 5)
                              .replace("| ", "|");
                      case FLAG -> "true|false";
                      case BYTE -> "HH";
                      case TEMPERATURE -> "CELSIUS|none";
                      case ROM -> "FILE";
                    }
                    + "\n"
                    + Comments.wrap(option.description(), " *       ", " *       ", Comments.WIDTH)
                    + "\n")
        .collect(joining());
  }

  @Override
  public String signature() {
    return "static long call(int number, Object self, long given, long out)";
  }

  /** Each is an {@code int64_t}, but bytes are a pointer and a size. */
  @Override
  public IntFunction<String> arguments(Call call) {
    return place -> {
      Stream<Parameter> before = call.parameters().stream().limit(place);
      return "given + "
          + Long.BYTES * (place + before.filter(it -> it.type().equals("byte[]")).count());
    };
  }

  @Override
  public Map<String, String> readers(Call call) {
    return call.method().owner().equals(GLUE) ? Map.of("long", "any(%s)") : Map.of();
  }

  @Override
  public String prelude(Call call) {
    return GROWING.contains(call.method().name()) ? "Heap.admit();" : "";
  }

  @Override
  public String result() {
    return "of(%s, out)";
  }
}
