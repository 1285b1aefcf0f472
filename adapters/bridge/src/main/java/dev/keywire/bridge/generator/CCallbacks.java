package dev.keywire.bridge.generator;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Ascii;
import dev.keywire.bridge.generator.Method.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The callbacks of C's instances: the functions that set them, a Java class that is every kind of
 * listener, and the C that it calls.
 */
final class CCallbacks {
  /** Callbacks that have no {@code handle} are set by hand-written functions. */
  private record Source(String type, String prefix, String handle) {}

  private static final List<Source> SOURCES =
      List.of(
          new Source("Listener", "keywire_on_", "keywire"),
          new Source("Z88Listener", "keywire_z88_on_", "keywire_z88"),
          new Source("Probe", "keywire_on_probe_", ""),
          new Source("Hosts", "keywire_on_host_", ""));

  /** As many as {@code kw_call_back} takes. */
  private static final int MOST_ARGUMENTS = 4;

  private final Api api;
  private final CTypes types;
  private final StringBuilder events = new StringBuilder();
  private final StringBuilder setters = new StringBuilder();
  private final StringBuilder cases = new StringBuilder();
  private final StringBuilder methods = new StringBuilder();
  private int count;

  /** Adds the setters to {@code names}. */
  CCallbacks(Api api, CTypes types, Map<String, String> names) {
    this.api = api;
    this.types = types;
    for (Source source : SOURCES) {
      api.methodsOf(source.type())
          .forEach(it -> names.put(it.title(), source.prefix() + CTypes.snake(it.name())));
    }
  }

  boolean has(String type) {
    return SOURCES.stream().anyMatch(source -> source.type().equals(type));
  }

  void declare(Template header, Comments comments) {
    for (Source source : SOURCES) {
      for (Method method : api.methodsOf(source.type())) {
        String name = source.prefix() + CTypes.snake(method.name());
        String event = Ascii.toUpperCase(name.replace("keywire_", "kw_"));
        String result = method.isVoid() ? "void " : "int ";
        checkState(
            method.result().matches("void|int|boolean")
                && method.parameters().size() <= MOST_ARGUMENTS,
            "%s must return void, int or boolean, and take %s arguments at most",
            method.title(),
            MOST_ARGUMENTS);
        List<String> declared = new ArrayList<>(List.of("void *user"));
        method.parameters().forEach(it -> declared.addAll(types.declarations(it, method)));
        String pointer = result + "(*%s)(" + String.join(", ", declared) + ")";
        addEvent(method, event, pointer.formatted(""));
        if (!source.handle().isEmpty()) {
          String self = source.handle() + " *self";
          header.add(
              source.type(),
              comments.of(method.doc() + types.choices(method.parameters()), source.type(), 0)
                  + CTypes.prototype(
                      "void " + name + "(", List.of(self, pointer.formatted(""), "void *user")));
          setters.append(
              "\nvoid %s(%s, %s, void *user) {\n  kw_on(self, %s, (kw_function)callback, user);\n}\n"
                  .formatted(name, self, pointer.formatted("callback"), event));
        }
      }
    }
  }

  private void addEvent(Method method, String event, String pointer) {
    StringBuilder inC = new StringBuilder();
    StringBuilder inJava = new StringBuilder();
    for (int place = 0; place < MOST_ARGUMENTS; place++) {
      if (place >= method.parameters().size()) {
        inJava.append(", 0");
        continue;
      }
      Parameter parameter = method.parameters().get(place);
      String type = types.typeOf(parameter, method).strip();
      inC.append(
          ", (%s)%svalues[%d]"
              .formatted(type, type.equals(CTypes.NAME) ? "(uintptr_t)" : "", place));
      inJava.append(", word(" + parameter.name() + ")");
    }
    String call = "((%s)callback.function)(callback.user%s)".formatted(pointer, inC);
    events.append("  " + event + ",\n");
    cases.append(
        "    case %s:\n      %s;\n"
            .formatted(event, method.isVoid() ? call + ";\n      break" : "return " + call));
    String tell =
        "tell(" + count + inJava + ")" + (method.result().equals("boolean") ? " != 0" : "");
    boolean isIdiom = !method.idiom().isEmpty();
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
                method.isVoid() || isIdiom
                    ? "if (isSet(" + count + ")) " + tell
                    : "return isSet(" + count + ") ? " + tell + " : " + otherwise));
    count++;
  }

  String events() {
    return "typedef enum {\n" + events + "  KW_EVENTS\n} kw_event;\n";
  }

  String functions() {
    return setters
        + """

        int kw_run_callback(kw_callback callback, kw_event event, const int64_t *values) {
          switch (event) {
        %s    case KW_EVENTS:
              break;
          }
          return 0;
        }
        """
            .formatted(cases);
  }

  String source() {
    return """
        %s
        final class Callbacks extends COwner implements Listener, Z88Listener, Probe, CIdioms.ForHosts {
          Callbacks(long address) {
            super(address);
          }
        %s}
        """
        .formatted(CallTable.head(api, "C"), methods);
  }
}
