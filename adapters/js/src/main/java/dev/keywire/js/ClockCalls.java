package dev.keywire.js;

import dev.keywire.HostClock;
import dev.keywire.bridge.Arguments;
import dev.keywire.bridge.Calls;
import dev.keywire.bridge.Names;

/** The methods of a {@link HostClock}. */
record ClockCalls(HostClock clock) implements Calls {
  @Override
  public Object call(String name, Arguments given) {
    return switch (name) {
      case "nanosAt" -> clock.nanosAt(given.time(0, "the tick"));
      case "firstTickAt" -> clock.firstTickAt(given.time(0, "the time"));
      default -> throw Names.unknown(name);
    };
  }
}
