package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.BP;
import static dev.keywire.dos.cpu.Registers.BX;
import static dev.keywire.dos.cpu.Registers.DI;
import static dev.keywire.dos.cpu.Registers.DS;
import static dev.keywire.dos.cpu.Registers.SI;
import static dev.keywire.dos.cpu.Registers.SS;
import static dev.keywire.dos.cpu.Registers.ZERO;

/**
 * A register, a constant, or the memory at the sum of two registers and a constant. {@link
 * Operands} reads and writes it.
 */
record Operand(int kind, int bits, int segment, int register, int index, int constant) {
  static final int WORD_REGISTER = 0;
  static final int MEMORY = 1;
  static final int CONSTANT = 2;
  static final int BYTE_REGISTER = 3;

  // The registers that make up an address, by the low three bits of the ModRM byte.
  private static final int[] BASES = {BX, BX, BP, BP, ZERO, ZERO, BP, BX};
  private static final int[] INDEXES = {SI, DI, SI, DI, SI, DI, ZERO, ZERO};

  static Operand ofRegister(int number, int bits) {
    return new Operand(bits == 16 ? WORD_REGISTER : BYTE_REGISTER, bits, 0, number, 0, 0);
  }

  static Operand ofConstant(int value) {
    return new Operand(CONSTANT, 16, 0, 0, 0, value);
  }

  /** The memory at the instruction's immediate. */
  static Operand direct(Encoding code) {
    return new Operand(MEMORY, code.bits(), code.segmentOr(DS), ZERO, ZERO, code.immediate);
  }

  /** The register in the middle of the ModRM byte. */
  static Operand field(Encoding code) {
    return ofRegister(code.field(), code.bits());
  }

  /** The register or memory that the rest of the ModRM byte names. */
  static Operand modRm(Encoding code) {
    int form = code.modRm & 7;
    if (!code.inMemory()) {
      return ofRegister(form, code.bits());
    }
    int base = code.isDirect() ? ZERO : BASES[form];
    int segment = code.segmentOr(base == BP ? SS : DS);
    return new Operand(MEMORY, code.bits(), segment, base, INDEXES[form], code.displacement);
  }
}
