package dev.keywire.bridge;

import dev.keywire.HostClock;

/** The methods of a {@link HostClock}. */
public record ClockCalls(HostClock clock) implements Calls {
  @Override
  public Object call(String name, Arguments given) {
    return switch (name) {
      case "nanosAt" -> clock.nanosAt(given.time(0, "the tick"));
      case "firstTickAt" -> clock.firstTickAt(given.time(0, "the time"));
      default -> throw Names.unknown(name);
    };
  }
}
