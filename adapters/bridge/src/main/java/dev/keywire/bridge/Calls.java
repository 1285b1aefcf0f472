package dev.keywire.bridge;

import org.jspecify.annotations.Nullable;

/** An object whose methods are called by their Java names, with dots for the way to them. */
public interface Calls {
  /**
   * Makes one call, such as {@code workbench.keyboardFaults.unplug}.
   *
   * @return a number, a boolean, text, bytes, a constant for {@link Names}, a collection or a map
   *     of these, or null for nothing
   */
  @Nullable Object call(String name, Arguments arguments);
}
