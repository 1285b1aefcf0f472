package dev.keywire.dos.board;

/** What the board asks of the BIOS's Java half. */
public interface BiosHooks {
  /** Serves a trap instruction, or returns false if it is not the ROM's. */
  boolean trap(int number);

  /** The processor's reset line has been asserted. */
  void reset();

  /** Whether the self-test is over, and typing is not being held back. */
  boolean readyForTyping();
}
