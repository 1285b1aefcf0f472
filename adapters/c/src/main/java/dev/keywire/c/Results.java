package dev.keywire.c;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.keywire.bridge.Names;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;
import org.teavm.interop.Import;

/** Java's results, as C's. */
final class Results {
  // The fields of a kw_out.
  private static final int BUFFER = 0;
  private static final int CAPACITY = 8;
  private static final int HAS_RESULT = 16;

  private Results() {}

  /**
   * Returns a number as it is, and 0 for nothing. The rest go through the {@code kw_out} at {@code
   * out}.
   */
  static long give(@Nullable Object result, long out) {
    if (result == null) {
      return 0;
    }
    long buffer = Address.fromLong(out + BUFFER).getLong();
    long capacity = Address.fromLong(out + CAPACITY).getLong();
    Address.fromLong(out + HAS_RESULT).putLong(1);
    if (result instanceof Boolean flag) {
      return flag ? 1 : 0;
    } else if (result instanceof Double number) {
      Address.fromLong(buffer).putDouble(number);
      return 0;
    } else if (result instanceof Number number) {
      return number.longValue();
    } else if (capacity < 0) {
      Address.fromLong(out + BUFFER).putLong(CStrings.kept(result));
      return 0;
    }
    byte[] bytes = result instanceof byte[] array ? array : text(result).getBytes(UTF_8);
    CStrings.write(bytes, (int) Math.min(bytes.length, capacity), buffer);
    return bytes.length;
  }

  private static String text(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(Results::text).collect(joining(" "));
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
