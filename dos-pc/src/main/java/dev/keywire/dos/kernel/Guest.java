package dev.keywire.dos.kernel;

import dev.keywire.dos.UnsupportedFeatureException;
import dev.keywire.dos.cpu.Memory;
import dev.keywire.dos.cpu.Registers;
import dev.keywire.dos.service.Platform;

/** The caller of a DOS function: where its arguments are, and which process it belongs to. */
final class Guest {
  final Platform platform;
  final Registers registers;
  final Memory memory;

  /** The running process. */
  Psp process;

  /** The disk transfer area, where searches and FCB reads leave their results. */
  FarPointer transferArea;

  Guest(Platform platform) {
    this.platform = platform;
    registers = platform.registers();
    memory = platform.memory();
    process = psp(MemoryMap.SHELL_PSP);
    transferArea = process.commandTail();
  }

  FarPointer at(int segment, int offset) {
    return new FarPointer(memory, segment & 0xFFFF, offset & 0xFFFF);
  }

  Psp psp(int segment) {
    return new Psp(at(segment, 0));
  }

  FarPointer dsDx() {
    return at(registers.ds(), registers.dx());
  }

  FarPointer dsSi() {
    return at(registers.ds(), registers.si());
  }

  FarPointer esBx() {
    return at(registers.es(), registers.bx());
  }

  FarPointer esDi() {
    return at(registers.es(), registers.di());
  }

  void setEsBx(FarPointer pointer) {
    registers.setEs(pointer.segment());
    registers.setBx(pointer.offset());
  }

  void setStack(FarPointer top) {
    registers.setSs(top.segment());
    registers.setSp(top.offset());
  }

  void jump(FarPointer target) {
    registers.jump(target.segment(), target.offset());
  }

  FarPointer vector(int number) {
    return at(0, 0).pointerAt(number * 4);
  }

  void setVector(int number, FarPointer handler) {
    at(0, 0).setPointer(number * 4, handler);
  }

  UnsupportedFeatureException unsupportedFunction() {
    return platform.unsupported(String.format("INT 21h function %02Xh", registers.ah()));
  }
}
