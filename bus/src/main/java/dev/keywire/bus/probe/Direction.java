package dev.keywire.bus.probe;

/** Which way a byte travels. */
public enum Direction {
  TO_HOST,
  TO_DEVICE
}
