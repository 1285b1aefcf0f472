package dev.keywire.bridge;

import dev.keywire.AltGrFilter;
import org.jspecify.annotations.Nullable;

/** The methods of an {@link AltGrFilter}. */
public record AltGrCalls(AltGrFilter filter) implements Calls {
  @Override
  public @Nullable Object call(String name, Arguments given) {
    switch (name) {
      case "keyDown" -> filter.keyDown(given.key(0), given.time(1, "the time"));
      case "keyUp" -> filter.keyUp(given.key(0));
      case "poll" -> filter.poll(given.time(0, "the time"));
      case "clear" -> filter.clear();
      default -> throw Names.unknown(name);
    }
    return null;
  }
}
