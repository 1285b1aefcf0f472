package dev.keywire.js;

import static dev.keywire.js.JsArguments.at;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The functions that the generated {@code Callbacks} calls, in the order of its interface. Each
 * takes an array of its arguments, and one that the user has not given is null.
 */
abstract class JsOwner {
  private final JSObject functions;

  JsOwner(JSObject functions) {
    this.functions = functions;
  }

  boolean isSet(int place) {
    return at(functions, place) != null;
  }

  boolean ask(int place, JSObject values) {
    return callForFlag(at(functions, place), values);
  }

  int askNumber(int place, JSObject values) {
    return callForNumber(at(functions, place), values);
  }

  @JSBody(script = "return [];")
  static native JSObject none();

  @JSBody(
      params = {"values", "value"},
      script = "values.push(value); return values;")
  static native JSObject with(JSObject values, JSObject value);

  @JSBody(
      params = {"callback", "values"},
      script = "return !!callback(values);")
  private static native boolean callForFlag(JSObject callback, JSObject values);

  @JSBody(
      params = {"callback", "values"},
      script = "return callback(values) | 0;")
  static native int callForNumber(JSObject callback, JSObject values);

  @JSBody(
      params = {"callback", "value"},
      script = "callback(value);")
  static native void tell(JSObject callback, JSObject value);
}
