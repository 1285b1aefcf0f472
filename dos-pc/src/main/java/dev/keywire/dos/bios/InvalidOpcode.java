package dev.keywire.dos.bios;

import dev.keywire.dos.cpu.Memory;
import dev.keywire.dos.cpu.Registers;

/** Works out what a program was after when the 80286 refused one of its instructions. */
final class InvalidOpcode {
  private static final int TWO_BYTE = 0x0F;
  private static final int MOST_PREFIXES = 4;

  private InvalidOpcode() {}

  /** CS:IP is at the instruction. */
  static String describe(Memory memory, Registers registers) {
    int at = registers.ip();
    while (at < registers.ip() + MOST_PREFIXES && isPrefix(memory.read8(registers.cs(), at))) {
      at++;
    }
    int opcode = memory.read8(registers.cs(), at);
    int next = memory.read8(registers.cs(), at + 1);
    String bytes = "%02Xh".formatted(opcode) + (opcode == TWO_BYTE ? " %02Xh".formatted(next) : "");
    return need(opcode, next) + " (opcode " + bytes + ")";
  }

  private static String need(int opcode, int next) {
    if (opcode == 0x63 || (opcode == TWO_BYTE && next <= 0x03)) {
      return "protected mode";
    }
    boolean namesFsOrGs = (opcode == 0x8C || opcode == 0x8E) && (next & 0x30) == 0x20;
    if (opcode == TWO_BYTE || (opcode >= 0x64 && opcode <= 0x67) || namesFsOrGs) {
      return "a 386 or later CPU";
    }
    return "an instruction that the 80286 does not define";
  }

  private static boolean isPrefix(int opcode) {
    return switch (opcode) {
      case 0x26, 0x2E, 0x36, 0x3E, 0xF0, 0xF2, 0xF3 -> true;
      default -> false;
    };
  }
}
