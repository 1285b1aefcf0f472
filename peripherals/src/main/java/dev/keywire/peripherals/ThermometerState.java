package dev.keywire.peripherals;

/** What the thermometer in the keyboard cable is doing. */
public enum ThermometerState {
  /** The keyboard is connected, and the thermometer is listening for an echo exchange. */
  WATCHING,
  /** The keyboard is still connected, and at least one echo exchange has been heard. */
  ALERTED,
  /** The keyboard is cut off while the sensor takes a reading. */
  CONVERTING,
  /** The keyboard is cut off while the reading goes to the host as scan codes. */
  SENDING
}
