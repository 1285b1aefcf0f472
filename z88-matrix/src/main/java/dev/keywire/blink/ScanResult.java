package dev.keywire.blink;

/** What the built-in scanning routine made of one scan. */
public enum ScanResult {
  /** The keys, if any, went on to be debounced. */
  ACCEPTED,
  /** The keys form a rectangle, in which any corner may be a ghost, so the scan was dropped. */
  DROPPED,
  /**
   * Both Shifts alone, or another key before the Shifts that turned it on have risen: it turns off.
   */
  TURN_OFF,
  /** Both Shifts ended a coma: the machine turns on. */
  TURN_ON,
  /** Both Shifts and Caps Lock ended a coma: the machine turns on, but takes no keystrokes. */
  LOCK_OUT,
  /** Something else ended a coma: the machine goes back into it. */
  FALSE_WAKE,
  /** The keys that turned the machine on or off have not yet been seen to rise. */
  AWAITING_RELEASE
}
