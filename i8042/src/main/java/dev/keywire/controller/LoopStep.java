package dev.keywire.controller;

/** What a model's firmware is doing, and whether a write from the host gets its attention. */
enum LoopStep {
  // The main loop.
  RETURNING(false),
  WAITING(true),
  AWAITING_FREE_DATA(true),
  ABOUT_TO_LISTEN(true),
  AUX_RELEASED(false),
  LISTENING(true),
  /** The same, but for a time one device is held off, or has a byte that stepped aside. */
  HOLDING_BACK(true),
  TAKING_INPUT(false),

  // A command.
  ABOUT_TO_AWAIT_PARAMETER(false),
  AWAITING_PARAMETER(true),
  TAKING_PARAMETER(false),
  ABOUT_TO_POLL(false),
  POLLING_INPUT_PORT(true),
  AWAITING_READ(true),
  PAUSED_UNLESS_WRITTEN(true),
  PAUSED(false),

  // An exchange with a device.
  EXCHANGING(false),
  ACKNOWLEDGED(false),
  HOLDING_FOR_ANSWER(false),
  GIVING_UP(false),
  DELIVERING(false),
  ANSWERING_FOR_XT(false),
  RESETTING_XT(false);

  final boolean heedsWrites;

  LoopStep(boolean heedsWrites) {
    this.heedsWrites = heedsWrites;
  }
}
