package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Instruction.BRANCH;
import static dev.keywire.dos.cpu.Instruction.DECREMENT;
import static dev.keywire.dos.cpu.Instruction.INCREMENT;
import static dev.keywire.dos.cpu.Instruction.JUMP;
import static dev.keywire.dos.cpu.Instruction.LOOP;
import static dev.keywire.dos.cpu.Instruction.MOVE;
import static dev.keywire.dos.cpu.Instruction.POP;
import static dev.keywire.dos.cpu.Instruction.PUSH;
import static dev.keywire.dos.cpu.Instruction.SHIFT;
import static dev.keywire.dos.cpu.Instruction.TEST;

/**
 * The inner loop. It follows the links between simple instructions, which touch no port and cannot
 * let an interrupt in, so IP and the clock can stay in local variables.
 *
 * <p>It is one long method on purpose: the JIT compiler has to see it whole.
 */
final class Datapath {
  private final Registers registers;
  private final Flags flags;
  private final Operands operands;
  private final Sequencer sequencer;
  private final Alu alu;
  private final int jumpCycles;
  private final int shiftCycles;
  private final int shiftMask;

  Datapath(CpuModel model, Registers registers, Operands operands, Sequencer sequencer) {
    this.registers = registers;
    this.flags = registers.flags();
    this.operands = operands;
    this.sequencer = sequencer;
    this.alu = new Alu(flags);
    this.jumpCycles = model.surcharges().jumpTaken();
    this.shiftCycles = model.surcharges().shiftPerBit();
    this.shiftMask = model == CpuModel.I80286 ? 31 : 255;
  }

  /** Runs until the burst or the links end, and returns the last instruction that ran. */
  Instruction run(Instruction first) {
    long cyclesLeft = sequencer.burstEnd - sequencer.cycles;
    Instruction current = first;
    try {
      while (true) {
        cyclesLeft -= current.cycles;
        Operand target = current.target;
        int source = operands.read(current.source);
        boolean taken = false;
        switch (current.operation) {
          case MOVE -> operands.write(target, source);
          case Alu.CMP -> alu.subtract(operands.read(target), source, 0, target.bits());
          case TEST -> alu.logic(operands.read(target) & source, target.bits());
          case INCREMENT -> operands.write(target, alu.increment(source, target.bits()));
          case DECREMENT -> operands.write(target, alu.decrement(source, target.bits()));
          case SHIFT -> cyclesLeft -= shift(current.code.field(), target, source & shiftMask);
          case PUSH -> operands.push(source);
          case POP -> registers.setWord(target.register(), operands.pop());
          case BRANCH -> taken = flags.meet(current.code.opcode & 15);
          case LOOP -> taken = registers.countDown();
          case JUMP -> {}
          default ->
              operands.write(
                  target,
                  alu.apply(current.operation, operands.read(target), source, target.bits()));
        }
        Instruction follower = current.next;
        if (taken) {
          follower = current.taken;
          cyclesLeft -= jumpCycles;
        }
        if (cyclesLeft <= 0 || follower == null || !follower.cached) {
          registers.setIp(taken ? current.takenIp : current.nextIp);
          return current;
        }
        current = follower;
      }
    } finally {
      sequencer.instructionStart = current.code.start;
      sequencer.cycles = sequencer.burstEnd - cyclesLeft;
    }
  }

  /** Returns the clocks that it took beyond those for one place. */
  private int shift(int operation, Operand target, int places) {
    if (places == 0) {
      return 0;
    }
    operands.write(target, alu.shift(operation, operands.read(target), places, target.bits()));
    return (places - 1) * shiftCycles;
  }
}
