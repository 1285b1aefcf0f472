package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.AX;
import static dev.keywire.dos.cpu.Registers.CS;
import static dev.keywire.dos.cpu.Registers.DS;
import static dev.keywire.dos.cpu.Registers.ES;
import static dev.keywire.dos.cpu.Registers.SS;

/** The rest of the 8088's opcode map: the instructions that the {@link Datapath} leaves. */
final class Microcode {
  private final boolean is286;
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

  Microcode(
      CpuModel model,
      Registers registers,
      Operands operands,
      Sequencer sequencer,
      ControlFlow flow,
      SystemBus bus) {
    this.is286 = model == CpuModel.I80286;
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

  /** The operand is the one that the ModRM byte names, if there is one. */
  void execute(Encoding code, Operand operand) {
    int opcode = code.opcode;
    int immediate = code.immediate;
    int bits = operand.bits();
    switch (opcode) {
      case 0x06, 0x0E, 0x16, 0x1E -> operands.push(registers.segment(opcode >> 3));
      case 0x07, 0x17, 0x1F -> loadSegment(opcode >> 3, operands.pop());
      case 0x27, 0x2F -> arithmetic.adjustPacked(opcode == 0x27 ? 1 : -1);
      case 0x37, 0x3F -> arithmetic.adjustUnpacked(opcode == 0x37 ? 1 : -1);
      case 0x54 -> flow.pushRegister(Registers.SP);
      case 0x86, 0x87 -> exchange(code.field(), operand);
      case 0x8C -> operands.write(operand, registers.segment(segmentIn(code)));
      case 0x8D -> {
        flow.require(code.inMemory());
        registers.setWord(code.field(), operands.offset(operand));
      }
      case 0x8E -> loadSegment(segmentIn(code), operands.read(operand));
      case 0x8F -> operands.write(operand, operands.pop());
      case 0x90, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0x97 -> {
        int other = registers.word(opcode & 7);
        registers.setWord(opcode & 7, registers.ax());
        registers.setAx(other);
      }
      case 0x98 -> registers.setAx((byte) registers.al());
      case 0x99 -> registers.setDx((short) registers.ax() >> 15);
      case 0x9A -> flow.callFar(immediate, code.secondImmediate);
      case 0x9B -> {} // WAIT: there is no coprocessor to wait for.
      case 0x9C -> operands.push(flow.flagsImage());
      case 0x9D -> flow.loadFlags(operands.pop());
      case 0x9E -> flags.setWord((flags.word() & 0xFF00) | registers.ah());
      case 0x9F -> registers.setAh(flow.flagsImage());
      case 0xA4, 0xA5, 0xA6, 0xA7, 0xAA, 0xAB, 0xAC, 0xAD, 0xAE, 0xAF -> transfers.string(code);
      case 0xC2, 0xC3 -> flow.returnNear(immediate);
      case 0xC4, 0xC5 -> {
        flow.require(code.inMemory());
        int offset = operands.read(operand);
        registers.setSegment(opcode == 0xC4 ? ES : DS, operands.readSecondWord(operand));
        registers.setWord(code.field(), offset);
      }
      case 0xCA, 0xCB -> flow.returnFar(immediate);
      case 0xCC -> flow.interrupt(Cpu.BREAKPOINT);
      case 0xCD -> flow.callService(immediate);
      case 0xCE -> {
        if (flags.overflow()) {
          flow.interrupt(Cpu.OVERFLOW);
        }
      }
      case 0xCF -> flow.returnFromInterrupt();
      case 0xD4 -> arithmetic.splitDigits(immediate);
      case 0xD5 -> arithmetic.joinDigits(immediate);
      case 0xD6 -> registers.setAl(-flags.carryBit());
      case 0xD7 ->
          registers.setAl(
              operands.load(code.segmentOr(DS), (registers.bx() + registers.al()) & 0xFFFF, 8));
      case 0xD8, 0xD9, 0xDA, 0xDB, 0xDC, 0xDD, 0xDE, 0xDF -> extensions.coprocessor(code);
      case 0xE0 -> flow.jumpIf(registers.countDown() && !flags.zero(), immediate);
      case 0xE1 -> flow.jumpIf(registers.countDown() && flags.zero(), immediate);
      case 0xE3 -> flow.jumpIf(registers.cx() == 0, immediate);
      case 0xE4, 0xE5 -> registers.set(AX, transfers.input(immediate, bits), bits);
      case 0xE6, 0xE7 -> transfers.output(immediate, registers.ax(), bits);
      case 0xEA -> flow.jumpFar(immediate, code.secondImmediate);
      case 0xEC, 0xED -> registers.set(AX, transfers.input(registers.dx(), bits), bits);
      case 0xEE, 0xEF -> transfers.output(registers.dx(), registers.ax(), bits);
      case 0xF4 -> sequencer.halt();
      case 0xF5 -> flags.setCarryBit(flags.carryBit() ^ 1);
      case 0xF6, 0xF7 -> unary(code, operand, bits);
      case 0xF8, 0xF9 -> flags.setCarryBit(opcode & 1);
      case 0xFA -> flags.set(Flags.INTERRUPT, false);
      case 0xFB -> enableInterrupts();
      case 0xFC, 0xFD -> flags.set(Flags.DIRECTION, opcode == 0xFD);
      case 0xFE -> {
        sequencer.endBurst();
        flow.require(code.modRm == Encoding.TRAP_MOD_RM && bus.trap(immediate));
      }
      case 0xFF -> indirect(code, operand);
      default -> extensions.execute(code, operand);
    }
  }

  private void exchange(int register, Operand operand) {
    int other = operands.read(operand);
    operands.write(operand, registers.get(register, operand.bits()));
    registers.set(register, other, operand.bits());
  }

  /** The 8088 ignores the field's top bit, which on a 386 selects FS and GS. */
  private int segmentIn(Encoding code) {
    flow.require(code.field() <= DS || !is286);
    return code.field() & 3;
  }

  private void loadSegment(int number, int value) {
    flow.require(number != CS || !is286);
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

  private void unary(Encoding code, Operand operand, int bits) {
    int value = operands.read(operand);
    switch (code.field()) {
      case 0, 1 -> alu.logic(value & code.immediate, bits);
      case 2 -> operands.write(operand, ~value);
      case 3 -> operands.write(operand, alu.subtract(0, value, 0, bits));
      case 4 -> arithmetic.multiply(value, bits);
      case 5 -> arithmetic.multiplySigned(value, bits);
      case 6 -> arithmetic.divide(value, bits);
      default -> arithmetic.divideSigned(value, bits, code.repeatPrefix() != Encoding.NO_PREFIX);
    }
  }

  private void indirect(Encoding code, Operand operand) {
    boolean far = (code.field() & 1) != 0;
    flow.require(code.field() != 7 && (!far || code.inMemory()));
    int value = operands.read(operand);
    switch (code.field()) {
      case 2 -> flow.call(value);
      case 3 -> flow.callFar(value, operands.readSecondWord(operand));
      case 4 -> registers.setIp(value);
      case 5 -> flow.jumpFar(value, operands.readSecondWord(operand));
      default -> {
        if (code.inMemory()) {
          operands.push(value);
        } else {
          flow.pushRegister(code.modRm & 7);
        }
      }
    }
  }
}
