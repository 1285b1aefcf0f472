package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.AX;
import static dev.keywire.dos.cpu.Registers.DI;
import static dev.keywire.dos.cpu.Registers.DS;
import static dev.keywire.dos.cpu.Registers.ES;
import static dev.keywire.dos.cpu.Registers.SI;

/** The string instructions, with their repeat prefixes, and port input and output. */
final class Transfers {
  private static final int INS = 0x6C;
  private static final int OUTS = 0x6E;
  private static final int MOVS = 0xA4;
  private static final int CMPS = 0xA6;
  private static final int STOS = 0xAA;
  private static final int LODS = 0xAC;
  private static final int SCAS = 0xAE;
  private static final int REPE = 0xF3;

  private final Registers registers;
  private final Operands operands;
  private final Alu alu;
  private final Sequencer sequencer;
  private final SystemBus bus;
  private final int roundCycles;

  Transfers(
      CpuModel model,
      Registers registers,
      Operands operands,
      Alu alu,
      Sequencer sequencer,
      SystemBus bus) {
    this.registers = registers;
    this.operands = operands;
    this.alu = alu;
    this.sequencer = sequencer;
    this.bus = bus;
    this.roundCycles = model.surcharges().stringRound();
  }

  int input(int port, int bits) {
    int low = bus.readPort(port);
    return bits == 8 ? low : low | bus.readPort(port + 1 & 0xFFFF) << 8;
  }

  void output(int port, int value, int bits) {
    bus.writePort(port, value & 0xFF);
    if (bits == 16) {
      bus.writePort(port + 1 & 0xFFFF, value >> 8);
    }
  }

  /**
   * A repeated instruction stops between rounds when the burst ends, with IP back at its start.
   * Only rounds cost time, so where it was interrupted makes no difference.
   */
  void string(Encoding code) {
    int operation = code.opcode & ~1;
    int from = code.segmentOr(DS);
    int bits = code.bits();
    if (code.repeatPrefix() == Encoding.NO_PREFIX) {
      round(operation, from, bits);
      return;
    }
    boolean compares = operation == CMPS || operation == SCAS;
    while (registers.cx() != 0) {
      round(operation, from, bits);
      registers.setCx(registers.cx() - 1);
      if (registers.cx() == 0
          || (compares && registers.flags().zero() != (code.repeatPrefix() == REPE))) {
        break;
      }
      if (!sequencer.burstGoesOn()) {
        registers.setIp(sequencer.instructionStart);
        return;
      }
    }
    sequencer.spend(roundCycles);
  }

  private void round(int operation, int from, int bits) {
    sequencer.spend(roundCycles);
    switch (operation) {
      case INS -> operands.store(ES, advance(DI, bits), input(registers.dx(), bits), bits);
      case OUTS -> output(registers.dx(), source(from, bits), bits);
      case MOVS -> operands.store(ES, advance(DI, bits), source(from, bits), bits);
      case CMPS -> alu.subtract(source(from, bits), destination(bits), 0, bits);
      case STOS -> operands.store(ES, advance(DI, bits), registers.get(AX, bits), bits);
      case LODS -> registers.set(AX, source(from, bits), bits);
      default -> alu.subtract(registers.get(AX, bits), destination(bits), 0, bits);
    }
  }

  private int source(int segment, int bits) {
    return operands.load(segment, advance(SI, bits), bits);
  }

  private int destination(int bits) {
    return operands.load(ES, advance(DI, bits), bits);
  }

  /** Steps an index register and returns what it held. */
  private int advance(int index, int bits) {
    int offset = registers.word(index);
    int step = registers.flags().isSet(Flags.DIRECTION) ? -bits : bits;
    registers.setWord(index, offset + (step >> 3));
    return offset;
  }
}
