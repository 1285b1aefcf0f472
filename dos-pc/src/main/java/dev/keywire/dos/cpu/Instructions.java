package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.AX;
import static dev.keywire.dos.cpu.Registers.CS;
import static dev.keywire.dos.cpu.Registers.DS;
import static dev.keywire.dos.cpu.Registers.ES;
import static dev.keywire.dos.cpu.Registers.SS;

/**
 * The opcode map.
 *
 * <p>Cases pass the operand size as a constant, so that the JIT compiler makes a byte and a word
 * version of each small method that it inlines.
 */
final class Instructions {
  private static final int MOST_PREFIXES = 16;
  private static final int TRAP_MOD_RM = 0x38;

  private final boolean is286;
  private final byte[] cyclesByOpcode;
  private final int shiftCycles;
  private final Registers registers;
  private final Flags flags;
  private final Operands operands;
  private final Sequencer sequencer;
  private final ControlFlow flow;
  private final SystemBus bus;
  private final Alu alu;
  private final Arithmetic arithmetic;
  private final Transfers transfers;
  private final Extensions extensions;

  Instructions(
      CpuModel model,
      Registers registers,
      Operands operands,
      Sequencer sequencer,
      ControlFlow flow,
      SystemBus bus) {
    this.is286 = model == CpuModel.I80286;
    this.cyclesByOpcode = model.cyclesByOpcode();
    this.shiftCycles = model.surcharges().shiftPerBit();
    this.registers = registers;
    this.flags = registers.flags();
    this.operands = operands;
    this.sequencer = sequencer;
    this.flow = flow;
    this.bus = bus;
    this.alu = new Alu(flags);
    this.arithmetic = new Arithmetic(model, registers, sequencer);
    this.transfers = new Transfers(model, registers, operands, alu, sequencer, bus);
    this.extensions = new Extensions(model, registers, operands, flow, arithmetic, transfers);
  }

  /** Runs the instruction at CS:IP. The opcodes that inner loops are made of come first. */
  void executeNext() {
    int opcode = operands.fetch8();
    sequencer.spend(cyclesByOpcode[opcode]);
    switch (opcode) {
      case 0x00, 0x08, 0x10, 0x18, 0x20, 0x28, 0x30, 0x38 -> aluFromRegister(opcode >> 3, 8);
      case 0x01, 0x09, 0x11, 0x19, 0x21, 0x29, 0x31, 0x39 -> aluFromRegister(opcode >> 3, 16);
      case 0x02, 0x0A, 0x12, 0x1A, 0x22, 0x2A, 0x32, 0x3A ->
          aluToRegister(opcode >> 3, operands.decode(), operands.read(8), 8);
      case 0x03, 0x0B, 0x13, 0x1B, 0x23, 0x2B, 0x33, 0x3B ->
          aluToRegister(opcode >> 3, operands.decode(), operands.read(16), 16);
      case 0x04, 0x0C, 0x14, 0x1C, 0x24, 0x2C, 0x34, 0x3C ->
          aluToRegister(opcode >> 3, AX, operands.fetch8(), 8);
      case 0x05, 0x0D, 0x15, 0x1D, 0x25, 0x2D, 0x35, 0x3D ->
          aluToRegister(opcode >> 3, AX, operands.fetch16(), 16);
      case 0x26, 0x2E, 0x36, 0x3E -> {
        operands.segmentPrefix = opcode >> 3 & 3;
        executePrefixed();
      }
      case 0x40, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47 ->
          registers.setWord(opcode & 7, alu.increment(registers.word(opcode & 7), 16));
      case 0x48, 0x49, 0x4A, 0x4B, 0x4C, 0x4D, 0x4E, 0x4F ->
          registers.setWord(opcode & 7, alu.decrement(registers.word(opcode & 7), 16));
      case 0x50, 0x51, 0x52, 0x53, 0x54, 0x55, 0x56, 0x57 -> flow.pushRegister(opcode & 7);
      case 0x58, 0x59, 0x5A, 0x5B, 0x5C, 0x5D, 0x5E, 0x5F ->
          registers.setWord(opcode & 7, flow.pop());
      case 0x70, 0x71 -> branch(opcode, flags.overflow());
      case 0x72, 0x73 -> branch(opcode, flags.carry());
      case 0x74, 0x75 -> branch(opcode, flags.zero());
      case 0x76, 0x77 -> branch(opcode, flags.carry() || flags.zero());
      case 0x78, 0x79 -> branch(opcode, flags.sign());
      case 0x7A, 0x7B -> branch(opcode, flags.parity());
      case 0x7C, 0x7D -> branch(opcode, flags.lessThan());
      case 0x7E, 0x7F -> branch(opcode, flags.lessThan() || flags.zero());
      case 0x80, 0x82 -> aluToOperand(operands.decode(), operands.fetch8(), 8);
      case 0x81 -> aluToOperand(operands.decode(), operands.fetch16(), 16);
      case 0x83 -> aluToOperand(operands.decode(), operands.fetchSigned8() & 0xFFFF, 16);
      case 0x88 -> operands.write(registers.half(operands.decode()), 8);
      case 0x89 -> operands.write(registers.word(operands.decode()), 16);
      case 0x8A -> registers.setHalf(operands.decode(), operands.read(8));
      case 0x8B -> registers.setWord(operands.decode(), operands.read(16));
      case 0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7 ->
          registers.setHalf(opcode & 7, operands.fetch8());
      case 0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD, 0xBE, 0xBF ->
          registers.setWord(opcode & 7, operands.fetch16());
      case 0xC3 -> flow.returnNear(0);
      case 0xD1 -> shift(operands.decode(), 1, 16);
      case 0xE2 -> flow.loopIf(true);
      case 0xE8 -> flow.callBy(operands.fetch16());
      case 0xEB -> flow.jumpBy(operands.fetchSigned8());
      default -> executeLessCommon(opcode, 8 << (opcode & 1));
    }
  }

  private void executeLessCommon(int opcode, int bits) {
    switch (opcode) {
      case 0x06, 0x0E, 0x16, 0x1E -> flow.push(registers.segment(opcode >> 3));
      case 0x07, 0x17, 0x1F -> loadSegment(opcode >> 3, flow.pop());
      case 0x27, 0x2F -> arithmetic.adjustPacked(opcode == 0x27 ? 1 : -1);
      case 0x37, 0x3F -> arithmetic.adjustUnpacked(opcode == 0x37 ? 1 : -1);
      case 0x84, 0x85 ->
          alu.logic(registers.get(operands.decode(), bits) & operands.read(bits), bits);
      case 0x86, 0x87 -> exchange(operands.decode(), bits);
      case 0x8C -> operands.write(registers.segment(decodeSegment()), 16);
      case 0x8D -> registers.setWord(operands.decodeAddress(), operands.offset());
      case 0x8E -> loadSegment(decodeSegment(), operands.read(16));
      case 0x8F -> {
        operands.decode();
        operands.write(flow.pop(), 16);
      }
      case 0x90, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0x97 -> {
        int other = registers.word(opcode & 7);
        registers.setWord(opcode & 7, registers.ax());
        registers.setAx(other);
      }
      case 0x98 -> registers.setAx((byte) registers.al());
      case 0x99 -> registers.setDx((short) registers.ax() >> 15);
      case 0x9A -> flow.callFar(operands.fetch16(), operands.fetch16());
      case 0x9B -> {} // WAIT: there is no coprocessor to wait for.
      case 0x9C -> flow.push(flow.flagsImage());
      case 0x9D -> flow.loadFlags(flow.pop());
      case 0x9E -> flags.setWord((flags.word() & 0xFF00) | registers.ah());
      case 0x9F -> registers.setAh(flow.flagsImage());
      case 0xA0, 0xA1 ->
          registers.set(AX, operands.load(operands.segmentOr(DS), operands.fetch16(), bits), bits);
      case 0xA2, 0xA3 ->
          operands.store(operands.segmentOr(DS), operands.fetch16(), registers.ax(), bits);
      case 0xA4, 0xA5, 0xA6, 0xA7, 0xAA, 0xAB, 0xAC, 0xAD, 0xAE, 0xAF -> transfers.string(opcode);
      case 0xA8, 0xA9 -> alu.logic(registers.ax() & operands.fetch(bits), bits);
      case 0xC0, 0xC1 -> {
        extensions.require286(opcode);
        shiftByCount(operands.decode(), operands.fetch8(), bits);
      }
      case 0xC2 -> flow.returnNear(operands.fetch16());
      case 0xC4, 0xC5 -> {
        registers.setWord(operands.decodeAddress(), operands.read(16));
        registers.setSegment(opcode == 0xC4 ? ES : DS, operands.readSecondWord());
      }
      case 0xC6, 0xC7 -> {
        operands.decode();
        operands.write(operands.fetch(bits), bits);
      }
      case 0xCA -> flow.returnFar(operands.fetch16());
      case 0xCB -> flow.returnFar(0);
      case 0xCC -> flow.interrupt(Cpu.BREAKPOINT);
      case 0xCD -> flow.interrupt(operands.fetch8());
      case 0xCE -> {
        if (flags.overflow()) {
          flow.interrupt(Cpu.OVERFLOW);
        }
      }
      case 0xCF -> flow.returnFromInterrupt();
      case 0xD0 -> shift(operands.decode(), 1, 8);
      case 0xD2, 0xD3 -> shiftByCount(operands.decode(), registers.cl(), bits);
      case 0xD4 -> arithmetic.splitDigits(operands.fetch8());
      case 0xD5 -> arithmetic.joinDigits(operands.fetch8());
      case 0xD6 -> registers.setAl(-flags.carryBit());
      case 0xD7 ->
          registers.setAl(
              operands.load(operands.segmentOr(DS), registers.bx() + registers.al() & 0xFFFF, 8));
      case 0xD8, 0xD9, 0xDA, 0xDB, 0xDC, 0xDD, 0xDE, 0xDF -> extensions.coprocessor(opcode);
      case 0xE0 -> flow.loopIf(!flags.zero());
      case 0xE1 -> flow.loopIf(flags.zero());
      case 0xE3 -> flow.jumpIf(registers.cx() == 0);
      case 0xE4, 0xE5 -> registers.set(AX, transfers.input(operands.fetch8(), bits), bits);
      case 0xE6, 0xE7 -> transfers.output(operands.fetch8(), registers.ax(), bits);
      case 0xE9 -> flow.jumpBy(operands.fetch16());
      case 0xEA -> flow.jumpFar(operands.fetch16(), operands.fetch16());
      case 0xEC, 0xED -> registers.set(AX, transfers.input(registers.dx(), bits), bits);
      case 0xEE, 0xEF -> transfers.output(registers.dx(), registers.ax(), bits);
      case 0xF0, 0xF1 -> executePrefixed(); // LOCK
      case 0xF2, 0xF3 -> {
        operands.repeatPrefix = opcode;
        executePrefixed();
      }
      case 0xF4 -> sequencer.halt();
      case 0xF5 -> flags.setCarryBit(flags.carryBit() ^ 1);
      case 0xF6, 0xF7 -> unary(operands.decode(), operands.read(bits), bits);
      case 0xF8, 0xF9 -> flags.setCarryBit(opcode & 1);
      case 0xFA -> flags.set(Flags.INTERRUPT, false);
      case 0xFB -> enableInterrupts();
      case 0xFC, 0xFD -> flags.set(Flags.DIRECTION, opcode == 0xFD);
      case 0xFE -> byteGroup(operands.decode());
      case 0xFF -> wordGroup(operands.decode(), operands.read(16));
      default -> extensions.execute(opcode);
    }
  }

  private void executePrefixed() {
    if (++operands.prefixCount > MOST_PREFIXES) {
      throw operands.undefined();
    }
    executeNext();
    operands.clearPrefixes();
  }

  /** Odd opcodes test the opposite condition. */
  private void branch(int opcode, boolean condition) {
    flow.jumpIf(condition == ((opcode & 1) == 0));
  }

  private void aluFromRegister(int operation, int bits) {
    aluToOperand(operation, registers.get(operands.decode(), bits), bits);
  }

  private void aluToOperand(int operation, int source, int bits) {
    int result = alu.apply(operation, operands.read(bits), source, bits);
    if (operation != Alu.CMP) {
      operands.write(result, bits);
    }
  }

  private void aluToRegister(int operation, int number, int source, int bits) {
    int result = alu.apply(operation, registers.get(number, bits), source, bits);
    if (operation != Alu.CMP) {
      registers.set(number, result, bits);
    }
  }

  private void exchange(int number, int bits) {
    int other = operands.read(bits);
    operands.write(registers.get(number, bits), bits);
    registers.set(number, other, bits);
  }

  private void shift(int operation, int count, int bits) {
    operands.write(alu.shift(operation, operands.read(bits), count, bits), bits);
  }

  private void shiftByCount(int operation, int requested, int bits) {
    int count = is286 ? requested & 31 : requested;
    if (count != 0) {
      sequencer.spend(count * shiftCycles);
      shift(operation, count, bits);
    }
  }

  /** The 8088 ignores the field's top bit, which on a 386 selects FS and GS. */
  private int decodeSegment() {
    int field = operands.decode();
    if (field > DS && is286) {
      throw operands.undefined();
    }
    return field & 3;
  }

  private void loadSegment(int number, int value) {
    if (number == CS && is286) {
      throw operands.undefined();
    }
    registers.setSegment(number, value);
    if (number == SS) {
      // Nothing may use the stack until the next instruction has set SP to match.
      sequencer.deferInterrupts();
      sequencer.trapDeferred = true;
    }
  }

  private void enableInterrupts() {
    if (!flags.isSet(Flags.INTERRUPT)) {
      flags.set(Flags.INTERRUPT, true);
      sequencer.deferInterrupts();
    }
  }

  private void unary(int operation, int value, int bits) {
    switch (operation) {
      case 0, 1 -> alu.logic(value & operands.fetch(bits), bits);
      case 2 -> operands.write(~value, bits);
      case 3 -> operands.write(alu.subtract(0, value, 0, bits), bits);
      case 4 -> arithmetic.multiply(value, bits);
      case 5 -> arithmetic.multiplySigned(value, bits);
      case 6 -> arithmetic.divide(value, bits);
      default -> arithmetic.divideSigned(value, bits, operands.repeatPrefix != Operands.NO_PREFIX);
    }
  }

  private void byteGroup(int operation) {
    switch (operation) {
      case 0 -> operands.write(alu.increment(operands.read(8), 8), 8);
      case 1 -> operands.write(alu.decrement(operands.read(8), 8), 8);
      default -> {
        sequencer.endBurst();
        if (operands.modRm() != TRAP_MOD_RM || !bus.trap(operands.fetch16())) {
          throw operands.undefined();
        }
      }
    }
  }

  private void wordGroup(int operation, int value) {
    switch (operation) {
      case 0 -> operands.write(alu.increment(value, 16), 16);
      case 1 -> operands.write(alu.decrement(value, 16), 16);
      case 2 -> flow.call(value);
      case 3 -> flow.callFar(value, operands.readSecondWord());
      case 4 -> registers.setIp(value);
      case 5 -> flow.jumpFar(value, operands.readSecondWord());
      case 6 -> {
        if (operands.inMemory()) {
          flow.push(value);
        } else {
          flow.pushRegister(operands.modRm() & 7);
        }
      }
      default -> throw operands.undefined();
    }
  }
}
