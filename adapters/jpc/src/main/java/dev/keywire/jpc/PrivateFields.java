package dev.keywire.jpc;

import java.lang.reflect.Field;
import java.util.Objects;

/** Reaches the few fields that JPC has no methods for, so that JPC need not be patched. */
final class PrivateFields {
  private PrivateFields() {}

  static <T> Object get(Class<T> type, T owner, String name) {
    try {
      return Objects.requireNonNull(open(type, name).get(owner));
    } catch (ReflectiveOperationException e) {
      throw unknownVersion(type, name, e);
    }
  }

  static <T> void set(Class<T> type, T owner, String name, Object value) {
    try {
      open(type, name).set(owner, value);
    } catch (ReflectiveOperationException e) {
      throw unknownVersion(type, name, e);
    }
  }

  private static Field open(Class<?> type, String name) throws NoSuchFieldException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static IllegalStateException unknownVersion(Class<?> type, String name, Exception cause) {
    return new IllegalStateException(
        "this version of JPC has no field " + type.getSimpleName() + "." + name, cause);
  }
}
