package dev.keywire.c;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The objects that C holds, by number, because the collector moves them. */
final class ObjectTable {
  private @Nullable Object[] objects = new Object[16];
  private int lowestFree;

  int add(Object object) {
    while (lowestFree < objects.length && objects[lowestFree] != null) {
      lowestFree++;
    }
    if (lowestFree == objects.length) {
      objects = Arrays.copyOf(objects, 2 * lowestFree);
    }
    objects[lowestFree] = object;
    return lowestFree++;
  }

  Object get(int handle) {
    return Objects.requireNonNull(objects[handle]);
  }

  void remove(int handle) {
    objects[handle] = null;
    lowestFree = Math.min(lowestFree, handle);
  }
}
