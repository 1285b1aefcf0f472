package dev.keywire.blink;

/** Which data lines end a coma. The sources disagree, and the Z88's ROM suits either. */
public enum ComaRule {
  /** The service manual's: only D7 and D6 are watched, and both must be low. */
  BOTH_LINES,
  /** The Developers' Notes': any one of the eight data lines will do. */
  ANY_LINE
}
