package dev.keywire.display;

import dev.keywire.blink.Z88Listener;
import dev.keywire.z88.Z88;

/** A Z88 with its scanning routine, as the window drives it. */
public interface Z88Run {
  /** Makes the machine, which the window does once. */
  Z88 start(Z88Listener listener);

  /** Runs until this many nanoseconds after the start, or until the run is over. */
  void runUntil(long nanos);

  /** Whether the time that the user allowed has passed. */
  boolean isOver();
}
