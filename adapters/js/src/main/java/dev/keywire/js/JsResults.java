package dev.keywire.js;

import dev.keywire.Keywire;
import dev.keywire.SnapshotException;
import dev.keywire.bridge.Names;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;
import org.teavm.jso.core.JSUndefined;
import org.teavm.jso.typedarrays.Int8Array;
import org.teavm.jso.typedarrays.Uint8Array;

/** Java's results and refusals, as JavaScript's values and errors. */
final class JsResults {
  /** Up to here, a double holds every whole number. */
  private static final double EXACT = 1L << 53;

  private JsResults() {}

  static JSObject of(int number) {
    return JSNumber.valueOf(number);
  }

  static JSObject of(long nanos) {
    return JSNumber.valueOf(time(nanos));
  }

  static JSObject of(double number) {
    return JSNumber.valueOf(number);
  }

  static JSObject of(boolean flag) {
    return JSBoolean.valueOf(flag);
  }

  static JSObject of(char character) {
    return JSString.valueOf(character == 0 ? "" : String.valueOf(character));
  }

  /** An object of any other class is a handle, which JavaScript can only give back. */
  static JSObject of(@Nullable Object value) {
    if (value == null) {
      return JSUndefined.instance();
    } else if (value instanceof Enum<?> constant) {
      return JSString.valueOf(Names.of(constant));
    } else if (value instanceof String text) {
      return JSString.valueOf(text);
    } else if (value instanceof Long nanos) {
      return of(nanos.longValue());
    } else if (value instanceof Integer number) {
      return of(number.intValue());
    } else if (value instanceof Optional<?> optional) {
      return of(optional.orElse(null));
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? of(optional.getAsInt()) : JSUndefined.instance();
    } else if (value instanceof byte[] bytes) {
      return new Uint8Array(Int8Array.copyFromJavaArray(bytes).getBuffer());
    } else if (value instanceof int[] numbers) {
      JSArray<JSObject> array = new JSArray<>();
      for (int number : numbers) {
        array.push(of(number));
      }
      return array;
    } else if (value instanceof Object[] items) {
      return of(Arrays.asList(items));
    } else if (value instanceof Collection<?> items) {
      JSArray<JSObject> array = new JSArray<>();
      items.forEach(item -> array.push(of(item)));
      return array;
    } else if (value instanceof Map<?, ?> fields) {
      JSMapLike<JSObject> object = JSObjects.create();
      fields.forEach((name, field) -> object.set((String) name, of(field)));
      return object;
    }
    return handle(value);
  }

  @JSBody(params = "value", script = "return value;")
  private static native JSObject handle(Object value);

  /** Rounds up, so that a host which advances to the next event always reaches it. */
  static double time(long nanos) {
    double time = (double) nanos;
    if (time < EXACT) {
      return time;
    } else if (nanos == Keywire.NEVER) {
      return Double.POSITIVE_INFINITY;
    }
    return (long) time < nanos ? Math.nextUp(time) : time;
  }

  /** Throws one of Java's refusals as JavaScript's error. */
  static Error refuse(RuntimeException e) {
    if (e instanceof SnapshotException) {
      return raise("SnapshotException", e.getMessage());
    } else if (e instanceof IllegalArgumentException) {
      return raise("RangeError", e.getMessage());
    }
    return raise("Error", e.getMessage());
  }

  /** Throws a JavaScript error. The result is only there to tell the compiler so. */
  static Error raise(String name, @Nullable String message) {
    throwError(name, message);
    return new AssertionError();
  }

  @JSBody(
      params = {"name", "message"},
      script =
          """
          var error = new (globalThis[name] || Error)(message);
          if (error.name !== name) error.name = name;
          throw error;
          """)
  private static native void throwError(String name, @Nullable String message);
}
