package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.SS;

/** Reads and writes what instructions name: operands, the stack, and offsets in segments. */
final class Operands {
  private final Registers registers;
  private final Memory memory;
  private final boolean is286;
  private final CpuException overrun = new CpuException(Cpu.SEGMENT_OVERRUN);

  Operands(CpuModel model, Registers registers, Memory memory) {
    this.registers = registers;
    this.memory = memory;
    this.is286 = model == CpuModel.I80286;
  }

  int read(Operand operand) {
    if (operand.kind() == Operand.WORD_REGISTER) {
      return registers.word(operand.register());
    }
    if (operand.kind() == Operand.CONSTANT) {
      return operand.constant();
    }
    return operand.kind() == Operand.MEMORY
        ? load(operand.segment(), offset(operand), operand.bits())
        : registers.half(operand.register());
  }

  void write(Operand operand, int value) {
    if (operand.kind() == Operand.WORD_REGISTER) {
      registers.setWord(operand.register(), value);
    } else if (operand.kind() == Operand.MEMORY) {
      store(operand.segment(), offset(operand), value, operand.bits());
    } else {
      registers.setHalf(operand.register(), value);
    }
  }

  /** Where a memory operand lies in its segment, given the registers as they are now. */
  int offset(Operand operand) {
    int sum = registers.word(operand.register()) + registers.word(operand.index());
    return (sum + operand.constant()) & 0xFFFF;
  }

  /** The word after a memory operand: a far pointer's segment, or an upper bound. */
  int readSecondWord(Operand operand) {
    return load(operand.segment(), (offset(operand) + 2) & 0xFFFF, 16);
  }

  void push(int value) {
    int top = registers.sp() - 2 & 0xFFFF;
    store(SS, top, value, 16);
    registers.setSp(top);
  }

  int pop() {
    int value = load(SS, registers.sp(), 16);
    registers.setSp(registers.sp() + 2);
    return value;
  }

  /** The segment is the number of a segment register. */
  int load(int segment, int offset, int bits) {
    int base = registers.segment(segment) << 4;
    int low = memory.read8(base + offset);
    return bits == 8 ? low : low | memory.read8(base + following(offset)) << 8;
  }

  void store(int segment, int offset, int value, int bits) {
    int base = registers.segment(segment) << 4;
    if (bits == 16) {
      memory.write8(base + following(offset), value >> 8);
    }
    memory.write8(base + offset, value);
  }

  /** A word at a segment's last byte wraps on the 8088 and faults on the 80286. */
  private int following(int offset) {
    if (offset != 0xFFFF) {
      return offset + 1;
    }
    if (is286) {
      throw overrun;
    }
    return 0;
  }
}
