package dev.keywire.js;

import dev.keywire.bridge.Arguments;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.UserText;
import java.util.List;
import java.util.function.BiConsumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Int8Array;

/** Arguments from JavaScript. One of the wrong type is a {@code TypeError}. */
final class JsArguments implements Arguments {
  private final JSArray<JSObject> values;

  JsArguments(JSArray<JSObject> values) {
    this.values = values;
  }

  /** Hands over each of these options that is not undefined. */
  static void each(
      JSMapLike<JSObject> options, List<String> names, BiConsumer<String, Arguments> setter) {
    for (String name : names) {
      if (!JSObjects.isUndefined(options.get(name))) {
        setter.accept(name, new JsArguments(JSArray.of(options.get(name))));
      }
    }
  }

  @Override
  public int integer(int place, String what) {
    double number = decimal(place, what);
    require(number == (int) number, place, what, "a whole number of 32 bits");
    return (int) number;
  }

  @Override
  public long count(int place, String what) {
    return (long) decimal(place, what);
  }

  @Override
  public long time(int place, String what) {
    double number = decimal(place, what);
    require(number >= 0 && number < Scheduler.END_OF_TIME, place, what, "from 0 to below 2^62");
    return (long) number;
  }

  @Override
  public double decimal(int place, String what) {
    double number = ((JSNumber) take(place, what, "number")).doubleValue();
    require(Double.isFinite(number), place, what, "finite");
    return number;
  }

  @Override
  public boolean flag(int place, String what) {
    return ((JSBoolean) take(place, what, "boolean")).booleanValue();
  }

  @Override
  public String text(int place, String what) {
    return ((JSString) take(place, what, "string")).stringValue();
  }

  @Override
  public byte[] bytes(int place, String what) {
    JSObject value = values.get(place);
    if (!isBytes(value)) {
      throw wrongType(value, what, "Uint8Array");
    }
    return signed(value).copyToJavaArray();
  }

  private JSObject take(int place, String what, String type) {
    JSObject value = values.get(place);
    if (!isOfType(value, type)) {
      throw wrongType(value, what, type);
    }
    return value;
  }

  private void require(boolean holds, int place, String what, String wanted) {
    if (!holds) {
      throw new IllegalArgumentException(
          what + " must be " + wanted + ", not " + show(values.get(place)));
    }
  }

  private static Error wrongType(JSObject value, String what, String type) {
    String shown = isOfType(value, "string") ? UserText.quote(show(value)) : show(value);
    return Values.raise("TypeError", what + " must be a " + type + ", not " + shown);
  }

  @JSBody(
      params = {"value", "type"},
      script = "return typeof value === type;")
  private static native boolean isOfType(JSObject value, String type);

  @JSBody(
      params = "value",
      script = "return ArrayBuffer.isView(value) && value.BYTES_PER_ELEMENT === 1;")
  private static native boolean isBytes(JSObject value);

  @JSBody(
      params = "bytes",
      script = "return new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);")
  private static native Int8Array signed(JSObject bytes);

  @JSBody(
      params = "value",
      script =
          """
          if (Object(value) === value) return Object.prototype.toString.call(value);
          return String(value) + (typeof value === "bigint" ? "n" : "");
          """)
  private static native String show(JSObject value);
}
