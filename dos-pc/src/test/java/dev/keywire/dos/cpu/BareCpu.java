package dev.keywire.dos.cpu;

import java.util.HexFormat;

/** A processor with memory and nothing else: every port reads FF. */
final class BareCpu implements SystemBus {
  static final int CODE = 0x1000;
  static final int HANDLERS = 0x2000;
  static final int STACK = 0x3000;
  static final int REQUESTED_VECTOR = 9;

  final Memory memory = new Memory();
  final Cpu cpu;
  final Registers registers;
  boolean requesting;

  BareCpu(CpuModel model) {
    cpu = new Cpu(model, memory, this);
    registers = cpu.registers();
    memory.setA20(model == CpuModel.I80286);
  }

  static BareCpu running(CpuModel model, String hex) {
    return running(model, HexFormat.ofDelimiter(" ").parseHex(hex));
  }

  /** Ready to run some code. The handler of interrupt n is a HLT at HANDLERS:n. */
  static BareCpu running(CpuModel model, byte[] code) {
    BareCpu bare = new BareCpu(model);
    for (int vector = 0; vector < 256; vector++) {
      bare.memory.write16(4 * vector, vector);
      bare.memory.write16(4 * vector + 2, HANDLERS);
      bare.memory.write8(HANDLERS, vector, 0xF4);
    }
    bare.memory.write(CODE, 0, code);
    bare.registers.jump(CODE, 0);
    bare.registers.setDs(0x4000);
    bare.registers.setEs(0x5000);
    bare.registers.setSs(STACK);
    bare.registers.setSp(0x100);
    return bare;
  }

  /** Runs one instruction, or one round of a repeated one. */
  void step() {
    cpu.runUntil(cpu.cycles() + 1);
  }

  BareCpu runToHalt() {
    cpu.runUntil(cpu.cycles() + 100_000);
    return this;
  }

  /** The interrupt whose handler has halted, or -1. */
  int interruptTaken() {
    return registers.cs() == HANDLERS ? registers.ip() - 1 : -1;
  }

  int stackWord(int index) {
    return memory.read16(registers.ss(), registers.sp() + 2 * index);
  }

  @Override
  public int readPort(int port) {
    return 0xFF;
  }

  @Override
  public void writePort(int port, int value) {}

  @Override
  public boolean interruptRequested() {
    return requesting;
  }

  @Override
  public int acknowledgeInterrupt() {
    requesting = false;
    return REQUESTED_VECTOR;
  }

  @Override
  public boolean trap(int number) {
    return false;
  }
}
