package dev.keywire.controller;

import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/**
 * A controller command under way. A command runs in stages, counted from 0, and each stage ends by
 * returning what the firmware should do next.
 */
final class Job implements Stateful {
  /** What follows a stage. */
  enum Then {
    FINISH,
    /** Wait {@link #cycles}, then run the next stage. */
    PAUSE,
    /** The same, but a write from the host ends the command. */
    PAUSE_UNLESS_WRITTEN,
    /** Run the next stage with a data byte in {@link #operand}. A command ends this one. */
    AWAIT_PARAMETER,
    /** Run the next stage once the host has read the output buffer. A write ends the command. */
    AWAIT_READ,
    /** Show a nibble of the input port in the status until the next write. */
    POLL_INPUT_PORT,
    /** Send {@link #operand} to the auxiliary device. */
    SEND_TO_AUX
  }

  private static final int MAX_STAGE = 0xFF;

  int code;
  int stage;
  int operand;

  /** A value that a command carries from stage to stage. */
  int kept;

  /** Passes from a stage to the main loop at one instant, so it is not part of the state. */
  int cycles;

  void begin(int code) {
    this.code = code;
    stage = 0;
  }

  void nextStage() {
    stage = Math.min(stage + 1, MAX_STAGE);
  }

  Then pause(int cycles) {
    this.cycles = cycles;
    return Then.PAUSE;
  }

  Then pauseUnlessWritten(int cycles) {
    this.cycles = cycles;
    return Then.PAUSE_UNLESS_WRITTEN;
  }

  @Override
  public void transfer(State state) {
    code = state.octet("code", code);
    stage = state.integer("stage", stage, 0, MAX_STAGE);
    operand = state.octet("operand", operand);
    kept = state.octet("kept", kept);
  }
}
