package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.BP;
import static dev.keywire.dos.cpu.Registers.BX;
import static dev.keywire.dos.cpu.Registers.DI;
import static dev.keywire.dos.cpu.Registers.DS;
import static dev.keywire.dos.cpu.Registers.SI;
import static dev.keywire.dos.cpu.Registers.SS;

import dev.keywire.dos.UnsupportedFeatureException;

/** The instruction in hand: its bytes, its prefixes and the operands that its ModRM byte names. */
final class Operands {
  static final int NO_PREFIX = -1;

  private final Registers registers;
  private final Memory memory;
  private final Sequencer sequencer;
  private final boolean is286;
  private final int memoryOperandCycles;
  private final Fault invalidOpcode = new Fault(Cpu.INVALID_OPCODE);
  private final Fault segmentOverrun = new Fault(Cpu.SEGMENT_OVERRUN);

  /** The offset of the instruction's first byte, prefixes included. */
  int start;

  int segmentPrefix = NO_PREFIX;
  int repeatPrefix = NO_PREFIX;
  int prefixCount;

  private int modRm;
  private int segment;
  private int offset;

  Operands(CpuModel model, Registers registers, Memory memory, Sequencer sequencer) {
    this.registers = registers;
    this.memory = memory;
    this.sequencer = sequencer;
    this.is286 = model == CpuModel.I80286;
    this.memoryOperandCycles = model.surcharges().memoryOperand();
  }

  void clearPrefixes() {
    segmentPrefix = NO_PREFIX;
    repeatPrefix = NO_PREFIX;
    prefixCount = 0;
  }

  int fetch8() {
    return memory.read8(registers.nextCodeAddress());
  }

  int fetchSigned8() {
    return (byte) fetch8();
  }

  int fetch16() {
    return fetch8() | fetch8() << 8;
  }

  int fetch(int bits) {
    return bits == 16 ? fetch16() : fetch8();
  }

  /** Reads the ModRM byte and any displacement, and returns the middle field. */
  int decode() {
    int next = fetch8();
    modRm = next;
    if (next < 0xC0) {
      locate(next);
    }
    return next >> 3 & 7;
  }

  /** As {@link #decode}, for instructions that cannot take a register. */
  int decodeAddress() {
    int field = decode();
    if (!inMemory()) {
      throw undefined();
    }
    return field;
  }

  private void locate(int form) {
    int usualSegment = DS;
    int sum;
    switch (form & 7) {
      case 0 -> sum = registers.word(BX) + registers.word(SI);
      case 1 -> sum = registers.word(BX) + registers.word(DI);
      case 2, 3 -> {
        sum = registers.word(BP) + registers.word(SI + (form & 1));
        usualSegment = SS;
      }
      case 4 -> sum = registers.word(SI);
      case 5 -> sum = registers.word(DI);
      case 6 -> {
        sum = form < 0x40 ? fetch16() : registers.word(BP);
        usualSegment = form < 0x40 ? DS : SS;
      }
      default -> sum = registers.word(BX);
    }
    if (form >= 0x40) {
      sum += form < 0x80 ? fetchSigned8() : fetch16();
    }
    offset = sum & 0xFFFF;
    segment = segmentOr(usualSegment);
    sequencer.spend(memoryOperandCycles);
  }

  /** The number of the segment register that a prefix names, or else the usual one. */
  int segmentOr(int usual) {
    return segmentPrefix == NO_PREFIX ? usual : segmentPrefix;
  }

  int modRm() {
    return modRm;
  }

  boolean inMemory() {
    return modRm < 0xC0;
  }

  int offset() {
    return offset;
  }

  int read(int bits) {
    return inMemory() ? load(segment, offset, bits) : registers.get(modRm & 7, bits);
  }

  /** The word after a memory operand: a far pointer's segment, or an upper bound. */
  int readSecondWord() {
    if (!inMemory()) {
      throw undefined();
    }
    return load(segment, offset + 2 & 0xFFFF, 16);
  }

  void write(int value, int bits) {
    if (inMemory()) {
      store(segment, offset, value, bits);
    } else {
      registers.set(modRm & 7, value, bits);
    }
  }

  int load(int segmentNumber, int at, int bits) {
    int base = registers.segment(segmentNumber) << 4;
    int low = memory.read8(base + at);
    return bits == 8 ? low : low | memory.read8(base + following(at)) << 8;
  }

  void store(int segmentNumber, int at, int value, int bits) {
    int base = registers.segment(segmentNumber) << 4;
    if (bits == 16) {
      memory.write8(base + following(at), value >> 8);
    }
    memory.write8(base + at, value);
  }

  /** A word at a segment's last byte wraps on the 8088 and faults on the 80286. */
  private int following(int at) {
    if (at != 0xFFFF) {
      return at + 1;
    }
    if (is286) {
      throw segmentOverrun;
    }
    return 0;
  }

  /** The 80286 has an exception for this. The 8088 would run on wildly, so it is stopped. */
  RuntimeException undefined() {
    return is286 ? invalidOpcode : unsupported("an instruction that the 8088 does not define");
  }

  UnsupportedFeatureException unsupported(String feature) {
    return new UnsupportedFeatureException(feature, registers.cs(), start);
  }
}
