package dev.keywire.bridge.generator;

import dev.keywire.bridge.generator.Method.Parameter;
import dev.keywire.bus.UserText;
import java.util.ArrayList;
import java.util.List;

/** How each of Java's types is spelt in C, and how it crosses. */
record CTypes(Api api) {
  /**
   * @param parameters those through which it is given
   * @param call what makes the call, with {@code %s} for the instance, the number and the arguments
   */
  record Result(String type, List<String> parameters, String call) {}

  static final String NAME = "const char *";

  /** Keys are too many to list in a comment. */
  private static final int MOST_CHOICES = 12;

  Result resultOf(Method method) {
    boolean isNames = api.type(method.resultItem()).isEnum();
    if (isNames && !method.result().matches("(Set|List)<.*")) {
      return new Result(NAME, List.of(), "kw_name(%s)");
    }
    return switch (isNames ? "String" : method.result().replace("Optional<String>", "String")) {
      case "void", "int", "boolean" -> new Result("int ", List.of(), "kw_int(%s)");
      case "long" -> new Result("int64_t ", List.of(), "kw_long(%s)");
      case "double" ->
          new Result("int ", List.of("double *result"), "kw_bytes(%s, result, sizeof *result)");
      case "String" ->
          new Result(
              "int ", List.of("char *text", "size_t capacity"), "kw_text(%s, text, capacity)");
      case "byte[]" ->
          new Result(
              "int ", List.of("void *buffer", "size_t capacity"), "kw_bytes(%s, buffer, capacity)");
      default -> throw method.cannotCarry(method.result());
    };
  }

  /** With the space, if any, that goes before a name. */
  String typeOf(Parameter parameter, Method method) {
    return switch (api.type(parameter.type()).isEnum() ? "String" : parameter.type()) {
      case "int", "boolean", "char" -> "int ";
      case "long" -> parameter.equals(Parameter.Z88_KEYS) ? "uint64_t " : "int64_t ";
      case "double" -> "double ";
      case "String", "Key[]" -> NAME;
      default -> throw method.cannotCarry(parameter.type());
    };
  }

  List<String> declarations(List<Parameter> parameters, Method method) {
    List<String> declared = new ArrayList<>();
    for (Parameter it : parameters) {
      boolean isBytes = it.type().equals("byte[]");
      declared.add((isBytes ? "const void *" : typeOf(it, method)) + snake(it.name()));
      declared.addAll(isBytes ? List.of("size_t size") : List.of());
    }
    return declared;
  }

  /** A parameter, as the core takes it. */
  String argument(Parameter parameter) {
    String name = snake(parameter.name());
    return switch (parameter.type()) {
      case "int", "boolean", "long" -> name;
      case "double" -> "kw_bits(" + name + ")";
      case "byte[]" -> "PTR(" + name + "), (int64_t)size";
      default -> "PTR(" + name + ")";
    };
  }

  /** Its Javadoc, with what C's types cannot say of its parameters and its result. */
  String docOf(Method method, List<Parameter> parameters) {
    Result result = resultOf(method);
    StringBuilder notes = new StringBuilder();
    for (Parameter it : parameters) {
      notes.append(choices(" The " + it.name() + " is %s.", it.type()));
      notes.append(it.equals(Parameter.Z88_KEYS) ? " keywire_z88_key_at names each bit." : "");
    }
    String doc =
        result.parameters().isEmpty()
            ? method.doc()
            : method.doc().replaceFirst("^Returns", "Gives");
    if (result.type().equals(NAME)) {
      notes.append(choices(" It is %s.", method.resultItem()));
      notes.append(method.result().startsWith("Optional") ? " It is NULL if there is none." : "");
      doc = doc.replaceFirst("(?s)@throws \\w+ (.*)", "It returns NULL $1.");
    } else {
      notes.append(choices(" They are words, each of which is %s.", method.resultItem()));
    }
    return Comments.withNotes(doc, notes.toString());
  }

  /** A sentence that gives an enum's names, as C has no type to say so. */
  private String choices(String sentence, String type) {
    List<String> names =
        api.type(type).choices().values().stream().map(name -> '"' + name + '"').toList();
    boolean isListed = !names.isEmpty() && names.size() <= MOST_CHOICES;
    return isListed ? sentence.replace("%s", UserText.list(names, "or")) : "";
  }

  /** {@code start} ends with the bracket. The instance, which comes first, needs no name. */
  static String prototype(String start, List<String> parameters) {
    String first = "KEYWIRE_API " + start;
    String all =
        parameters.isEmpty() ? "void" : String.join(",\n", parameters).replace("*self", "*");
    List<String> pieces = (all + ");").lines().toList();
    boolean aligns = pieces.stream().allMatch(it -> first.length() + it.length() <= Comments.WIDTH);
    return aligns
        ? Comments.wrap(pieces, first, " ".repeat(first.length()), Comments.WIDTH)
        : first + "\n" + Comments.wrap(pieces, "    ", "    ", Comments.WIDTH);
  }

  static String snake(String name) {
    return UserText.hyphenated(name).replace('-', '_');
  }
}
