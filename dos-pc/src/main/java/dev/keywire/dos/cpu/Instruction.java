package dev.keywire.dos.cpu;

import org.jspecify.annotations.Nullable;

/** A decoded instruction at one address, linked to those that have been seen to follow it. */
final class Instruction {
  // The operations, after the eight of the ALU. They are plain numbers to make a fast switch.
  static final int TEST = 8;
  static final int MOVE = 9;
  static final int INCREMENT = 10;
  static final int DECREMENT = 11;
  static final int SHIFT = 12;
  static final int PUSH = 13;
  static final int POP = 14;
  static final int BRANCH = 15;
  static final int LOOP = 16;
  static final int JUMP = 17;
  static final int MICROCODE = 18;

  final Encoding code;
  final int operation;
  final Operand target;
  final Operand source;
  final int cycles;

  /** Where control goes next, which for a near JMP or CALL is its destination. */
  final int nextIp;

  /** Where a branch or a loop goes when it is taken. */
  final int takenIp;

  @Nullable Instruction next;
  @Nullable Instruction taken;

  /** Whether the {@link CodeCache} still vouches that memory holds this instruction. */
  boolean cached;

  Instruction(Encoding code, int operation, Operand target, Operand source, int cycles) {
    this.code = code;
    this.operation = operation;
    this.target = target;
    this.source = source;
    this.cycles = cycles;
    takenIp = (code.end() + code.immediate) & 0xFFFF;
    boolean goesAway = operation == JUMP || code.opcode == Decoder.NEAR_CALL;
    nextIp = goesAway ? takenIp : code.end();
  }

  /** Notes which instruction came next, so that the {@link Datapath} need not look it up again. */
  void link(Instruction follower) {
    if (follower.operation == MICROCODE || !follower.cached) {
      return;
    }
    if (follower.code.start == nextIp) {
      next = follower;
    }
    if (follower.code.start == takenIp) {
      taken = follower;
    }
  }

  void retire() {
    cached = false;
    next = null;
    taken = null;
  }
}
