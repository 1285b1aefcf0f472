package dev.keywire.js;

import dev.keywire.Option;
import dev.keywire.Probe;
import dev.keywire.Sample;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * Reads a value from JavaScript as an argument, which a refusal calls {@code what}. One of the
 * wrong type is a {@code TypeError}.
 */
final class JsArguments {
  private JsArguments() {}

  static JSObject any(JSObject value, String what) {
    return value;
  }

  static int integer(JSObject value, String what) {
    double number = decimal(value, what);
    require(number == (int) number, value, what, "a whole number of 32 bits");
    return (int) number;
  }

  /** A host's count may start anywhere. */
  static long tick(JSObject value, String what) {
    return (long) decimal(value, "the host's tick");
  }

  static long time(JSObject value, String what) {
    double number = decimal(value, what);
    require(number >= 0 && number < Scheduler.END_OF_TIME, value, what, "from 0 to below 2^62");
    return (long) number;
  }

  static double decimal(JSObject value, String what) {
    double number = ((JSNumber) take(value, what, "number")).doubleValue();
    require(Double.isFinite(number), value, what, "finite");
    return number;
  }

  static boolean flag(JSObject value, String what) {
    return ((JSBoolean) take(value, what, "boolean")).booleanValue();
  }

  static String text(JSObject value, String what) {
    return ((JSString) take(value, what, "string")).stringValue();
  }

  static String name(JSObject value, String what) {
    return text(value, what);
  }

  static byte[] bytes(JSObject value, String what) {
    if (!isBytes(value)) {
      throw wrongType(value, what, "Uint8Array");
    }
    return signed(value).copyToJavaArray();
  }

  static IntUnaryOperator function(JSObject value, String what) {
    JSObject function = take(value, what, "function");
    return argument ->
        JsOwner.callForNumber(function, JsOwner.with(JsOwner.none(), JSNumber.valueOf(argument)));
  }

  /** {@code link.js} has checked it. */
  static Probe probe(JSObject value, String what) {
    return (Probe) handle(value);
  }

  static List<Sample> samples(JSObject array, String what) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < integer(field(array, "length"), what); i++) {
      JSObject sample = at(array, i);
      String whose = "sample " + i + "'s ";
      samples.add(
          new Sample(
              time(field(sample, "time"), whose + "time"),
              flag(field(sample, "clock"), whose + "clock"),
              flag(field(sample, "data"), whose + "data")));
    }
    return samples;
  }

  /** Sets each of these options that is not undefined. */
  static <B> B options(JSObject given, List<Option<B>> options, B builder) {
    for (Option<B> option : options) {
      String name = option.name();
      JSObject value = field(given, name);
      if (!JSObjects.isUndefined(value)) {
        option.set(
            builder,
            switch (option.kind()) {
              case CHOICE -> text(value, name);
              case FLAG -> flag(value, name);
              case BYTE -> Integer.valueOf(integer(value, name));
              case TEMPERATURE -> Double.valueOf(decimal(value, name));
              case ROM -> bytes(value, name);
            });
      }
    }
    return builder;
  }

  private static JSObject take(JSObject value, String what, String type) {
    if (!isOfType(value, type)) {
      throw wrongType(value, what, type);
    }
    return value;
  }

  static void require(boolean holds, JSObject value, String what, String wanted) {
    if (!holds) {
      throw new IllegalArgumentException(what + " must be " + wanted + ", not " + show(value));
    }
  }

  private static Error wrongType(JSObject value, String what, String type) {
    String shown = isOfType(value, "string") ? UserText.quote(show(value)) : show(value);
    return JsResults.raise("TypeError", what + " must be a " + type + ", not " + shown);
  }

  /** TeaVM's own {@code JSArray} would wrap each item, which is a tenth of a keystroke's time. */
  @JSBody(
      params = {"array", "place"},
      script = "return array[place];")
  static native JSObject at(JSObject array, int place);

  /** The Java object that a value is, if it is one. */
  @JSBody(params = "value", script = "return value;")
  static native Object handle(JSObject value);

  @JSBody(params = "value", script = "return value === Infinity;")
  static native boolean isInfinity(JSObject value);

  @JSBody(
      params = {"object", "name"},
      script = "return object == null ? void 0 : object[name];")
  private static native JSObject field(JSObject object, String name);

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
