package dev.keywire.js;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSObjects;

/**
 * The functions that the generated {@code Callbacks} calls, in the order of its interface. Each
 * takes an array of its arguments, and one that the user has not given is undefined.
 */
abstract class JsOwner {
  private final JSArray<JSObject> functions;

  JsOwner(JSArray<JSObject> functions) {
    this.functions = functions;
  }

  boolean isSet(int place) {
    return !JSObjects.isUndefined(functions.get(place));
  }

  boolean ask(int place, JSArray<JSObject> values) {
    return callForFlag(functions.get(place), values);
  }

  int askNumber(int place, JSArray<JSObject> values) {
    return callForNumber(functions.get(place), values);
  }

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
