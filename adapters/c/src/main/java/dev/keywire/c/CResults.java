package dev.keywire.c;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.keywire.bridge.Names;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;
import org.teavm.interop.Import;

/** Java's results, as C's. */
final class CResults {
  // The fields of a kw_out.
  private static final int BUFFER = 0;
  private static final int CAPACITY = 8;

  private CResults() {}

  // A number is returned as it is, and nothing as 0. The rest go through the kw_out at out.

  static long of(long number, long out) {
    return number;
  }

  static long of(boolean flag, long out) {
    return word(flag);
  }

  static long of(double number, long out) {
    Address.fromLong(Address.fromLong(out + BUFFER).getLong()).putDouble(number);
    return 0;
  }

  static long of(Optional<?> result, long out) {
    return of(result.orElse(null), out);
  }

  static long of(@Nullable Object result, long out) {
    if (result == null) {
      return 0;
    }
    long buffer = Address.fromLong(out + BUFFER).getLong();
    long capacity = Address.fromLong(out + CAPACITY).getLong();
    if (capacity < 0) {
      Address.fromLong(out + BUFFER).putLong(CStrings.kept(result));
      return 0;
    }
    byte[] bytes = result instanceof byte[] array ? array : text(result).getBytes(UTF_8);
    CStrings.write(bytes, (int) Math.min(bytes.length, capacity), buffer);
    return bytes.length;
  }

  // A callback's arguments.

  static long word(long number) {
    return number;
  }

  static long word(boolean flag) {
    return flag ? 1 : 0;
  }

  static long word(Enum<?> constant) {
    return CStrings.kept(constant);
  }

  private static String text(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(CResults::text).collect(joining(" "));
    }
    return value instanceof Enum<?> constant ? Names.of(constant) : (String) value;
  }

  static void setError(String message) {
    byte[] bytes = message.getBytes(UTF_8);
    setError(Address.ofData(bytes), bytes.length);
  }

  @Import(name = "kw_set_error")
  private static native void setError(Address text, int length);
}
