package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.SP;

import dev.keywire.dos.UnsupportedFeatureException;

/** The jumps, calls, returns, interrupts and refusals that move CS:IP. */
final class ControlFlow {
  private final CpuModel model;
  private final Registers registers;
  private final Flags flags;
  private final Memory memory;
  private final Operands operands;
  private final Sequencer sequencer;
  private final int jumpCycles;
  private final CpuException invalidOpcode = new CpuException(Cpu.INVALID_OPCODE);

  ControlFlow(
      CpuModel model, Registers registers, Memory memory, Operands operands, Sequencer sequencer) {
    this.model = model;
    this.registers = registers;
    this.flags = registers.flags();
    this.memory = memory;
    this.operands = operands;
    this.sequencer = sequencer;
    this.jumpCycles = model.surcharges().jumpTaken();
  }

  /** The 8088 pushes SP as it is after the push, which is how programs tell it from an 80286. */
  void pushRegister(int number) {
    operands.push(registers.word(number) - (number == SP && model == CpuModel.I8088 ? 2 : 0));
  }

  int flagsImage() {
    return flags.word() | model.fixedFlags();
  }

  void loadFlags(int image) {
    flags.setWord(image);
    sequencer.endBurst();
  }

  void jumpIf(boolean taken, int distance) {
    if (taken) {
      registers.setIp(registers.ip() + distance);
      sequencer.spend(jumpCycles);
    }
  }

  void call(int offset) {
    operands.push(registers.ip());
    registers.setIp(offset);
  }

  void callFar(int offset, int segment) {
    operands.push(registers.cs());
    call(offset);
    registers.setCs(segment);
  }

  void jumpFar(int offset, int segment) {
    registers.jump(segment, offset);
  }

  void returnNear(int argumentBytes) {
    registers.setIp(operands.pop());
    registers.setSp(registers.sp() + argumentBytes);
  }

  void returnFar(int argumentBytes) {
    jumpFar(operands.pop(), operands.pop());
    registers.setSp(registers.sp() + argumentBytes);
  }

  /** INT n. Through an empty vector, a real processor would run the vector table as code. */
  void callService(int vector) {
    if (memory.read16(4 * vector) == 0 && memory.read16(4 * vector + 2) == 0) {
      throw unsupported("a handler for INT %02Xh".formatted(vector));
    }
    interrupt(vector);
  }

  void interrupt(int vector) {
    pushReturnFrame();
    loadFlags(flags.word() & ~(Flags.INTERRUPT | Flags.TRAP));
    jumpFar(memory.read16(4 * vector), memory.read16(4 * vector + 2));
    sequencer.spend(model.surcharges().interrupt());
  }

  /**
   * The 80286 has an exception for undefined instructions. The 8088 would run on, so is stopped.
   */
  void require(boolean defined) {
    if (!defined) {
      throw model == CpuModel.I80286
          ? invalidOpcode
          : unsupported("an instruction that the 8088 does not define");
    }
  }

  UnsupportedFeatureException unsupported(String feature) {
    return new UnsupportedFeatureException(feature, registers.cs(), sequencer.instructionStart);
  }

  // The two methods below also run between instructions, where nothing could catch a fault, so they
  // wrap at the end of the stack's segment on both processors.

  void pushReturnFrame() {
    int top = registers.sp() - 6;
    memory.write16(registers.ss(), top + 4, flagsImage());
    memory.write16(registers.ss(), top + 2, registers.cs());
    memory.write16(registers.ss(), top, registers.ip());
    registers.setSp(top);
  }

  void returnFromInterrupt() {
    int top = registers.sp();
    jumpFar(memory.read16(registers.ss(), top), memory.read16(registers.ss(), top + 2));
    loadFlags(memory.read16(registers.ss(), top + 4));
    registers.setSp(top + 6);
  }
}
