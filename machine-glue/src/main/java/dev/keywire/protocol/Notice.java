package dev.keywire.protocol;

/** What a host can ask to be told without polling. */
enum Notice {
  IRQ,
  A20,
  RESET,
  LEDS,
  /** Not a line of its own: the status port and the next deadline, at the end of every reply. */
  STATUS
}
