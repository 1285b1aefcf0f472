package dev.keywire.bridge.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;

/**
 * A public method, with its types as the source spells them.
 *
 * @param owner the class that it is bound as a method of
 * @param self the type that it is called on, or nothing if it is static
 * @param idiom the class that has it, if that is not its owner
 */
record Method(
    String owner,
    String name,
    List<Parameter> parameters,
    String result,
    String doc,
    String self,
    String idiom) {
  record Parameter(String type, String name) {
    /** The Z88's 64 keys, a bit each. Any other {@code long} is a time or a tick. */
    static final Parameter Z88_KEYS = new Parameter("long", "keys");
  }

  /** Such as {@code Keywire.readPort}. */
  String title() {
    return owner + "." + name;
  }

  boolean isStatic() {
    return self.isEmpty();
  }

  boolean isVoid() {
    return result.equals("void");
  }

  /** The result's type, less an array's brackets or an {@code Optional}, a list or a set. */
  String resultItem() {
    return result.replaceAll("\\w+<|>|\\[]", "");
  }

  Method withDoc(String other) {
    return new Method(owner, name, parameters, result, other, self, idiom);
  }

  IllegalStateException cannotCarry(String type) {
    String advice = "give it another form among the idioms, or leave it out";
    return new IllegalStateException(
        title() + " has a " + type + ", which cannot cross; " + advice);
  }

  static String list(List<Parameter> parameters, Function<Parameter, String> text) {
    return parameters.stream().map(text).collect(joining(", "));
  }
}
