package dev.keywire.dos.cpu;

/**
 * Counts clocks, and says when to look up from running instructions.
 *
 * <p>Instructions run in bursts with one comparison between them. Whatever might let an interrupt
 * in, or needs any other attention, ends the burst.
 */
final class Sequencer {
  long cycles;
  long burstEnd;
  boolean halted;

  /** The offset of the current instruction's first byte, prefixes included. */
  int instructionStart;

  /** The next instruction runs before any hardware interrupt. */
  boolean interruptsDeferred;

  /** The next instruction also runs before a single-step trap. */
  boolean trapDeferred;

  void spend(int clocks) {
    cycles += clocks;
  }

  boolean burstGoesOn() {
    return cycles < burstEnd;
  }

  void endBurst() {
    burstEnd = 0;
  }

  void deferInterrupts() {
    interruptsDeferred = true;
    endBurst();
  }

  void halt() {
    halted = true;
    endBurst();
  }
}
