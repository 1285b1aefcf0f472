package dev.keywire.adapters;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import dev.keywire.blink.Z88Key;
import dev.keywire.bridge.Names;
import dev.keywire.keyboard.Key;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Calls the Java API by a tape's names, with no help from the generated bindings. */
final class Reflection {
  private Reflection() {}

  /** Follows a name such as {@code workbench.keyboardFaults.stall}. Nothing gives null. */
  static Object call(Object start, String path, List<Object> arguments) {
    Object found = start;
    for (String name : Splitter.on('.').split(path)) {
      found = found == null ? null : invoke(found, name, arguments);
      found = found instanceof Optional<?> optional ? optional.orElse(null) : found;
    }
    return found;
  }

  /** Of the methods of this name, it takes the one with the most parameters. */
  private static Object invoke(Object target, String name, List<Object> arguments) {
    Method method =
        Stream.of(target.getClass().getMethods())
            .filter(it -> it.getName().equals(name))
            .max(Comparator.comparing(Method::getParameterCount))
            .orElseThrow();
    Object[] values = new Object[method.getParameterCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = convert(arguments.get(i), method.getParameterTypes()[i]);
    }
    try {
      // The inbox's class is not public.
      method.setAccessible(true);
      return method.invoke(target, values);
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(e.getCause());
      throw new AssertionError(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  static Object convert(Object argument, Class<?> type) {
    if (argument instanceof Path file) {
      try {
        return Files.readAllBytes(file);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else if (type == Key[].class) {
      return Names.chord((String) argument);
    } else if (type == Key.class) {
      return Key.parse((String) argument);
    } else if (type == Z88Key.class) {
      return Z88Key.parse((String) argument);
    } else if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .filter(constant -> Names.of((Enum<?>) constant).equals(argument))
          .findFirst()
          .orElseThrow();
    }
    return argument;
  }
}
