package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Instruction.BRANCH;
import static dev.keywire.dos.cpu.Instruction.DECREMENT;
import static dev.keywire.dos.cpu.Instruction.INCREMENT;
import static dev.keywire.dos.cpu.Instruction.JUMP;
import static dev.keywire.dos.cpu.Instruction.LOOP;
import static dev.keywire.dos.cpu.Instruction.MICROCODE;
import static dev.keywire.dos.cpu.Instruction.MOVE;
import static dev.keywire.dos.cpu.Instruction.POP;
import static dev.keywire.dos.cpu.Instruction.PUSH;
import static dev.keywire.dos.cpu.Instruction.SHIFT;
import static dev.keywire.dos.cpu.Instruction.TEST;
import static dev.keywire.dos.cpu.Registers.AX;
import static dev.keywire.dos.cpu.Registers.CL;

/**
 * The opcode map of the instructions that inner loops are made of, which the {@link Datapath} runs.
 * The rest are left to {@link Microcode}.
 */
final class Decoder {
  static final int NEAR_CALL = 0xE8;

  private final CpuModel model;
  private final byte[] cyclesByOpcode;

  Decoder(CpuModel model) {
    this.model = model;
    this.cyclesByOpcode = model.cyclesByOpcode();
  }

  Instruction decode(Encoding code) {
    int opcode = code.opcode;
    Operand modRm = Operand.modRm(code);
    Operand field = Operand.field(code);
    Operand accumulator = Operand.ofRegister(AX, code.bits());
    Operand immediate = Operand.ofConstant(code.immediate);
    if (opcode < 0x40) {
      // Each of the eight ALU operations has six forms, in half a row of the map.
      return switch (opcode & 7) {
        case 0, 1 -> make(code, opcode >> 3, modRm, field);
        case 2, 3 -> make(code, opcode >> 3, field, modRm);
        case 4, 5 -> make(code, opcode >> 3, accumulator, immediate);
        default -> make(code, MICROCODE, modRm);
      };
    }
    Operand named = Operand.ofRegister(opcode & 7, (opcode & 0xF8) == 0xB0 ? 8 : 16);
    return switch (opcode) {
      case 0x40, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47 -> make(code, INCREMENT, named);
      case 0x48, 0x49, 0x4A, 0x4B, 0x4C, 0x4D, 0x4E, 0x4F -> make(code, DECREMENT, named);
      case 0x50, 0x51, 0x52, 0x53, 0x55, 0x56, 0x57 -> make(code, PUSH, named);
      case 0x58, 0x59, 0x5A, 0x5B, 0x5C, 0x5D, 0x5E, 0x5F -> make(code, POP, named);
      case 0x70, 0x71, 0x72, 0x73, 0x74, 0x75, 0x76, 0x77 -> make(code, BRANCH, immediate);
      case 0x78, 0x79, 0x7A, 0x7B, 0x7C, 0x7D, 0x7E, 0x7F -> make(code, BRANCH, immediate);
      case 0x80, 0x81, 0x82, 0x83 -> make(code, code.field(), modRm, immediate);
      case 0x84, 0x85 -> make(code, TEST, modRm, field);
      case 0x88, 0x89 -> make(code, MOVE, modRm, field);
      case 0x8A, 0x8B -> make(code, MOVE, field, modRm);
      case 0xA0, 0xA1 -> make(code, MOVE, accumulator, Operand.direct(code));
      case 0xA2, 0xA3 -> make(code, MOVE, Operand.direct(code), accumulator);
      case 0xA8, 0xA9 -> make(code, TEST, accumulator, immediate);
      case 0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7 -> make(code, MOVE, named, immediate);
      case 0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD, 0xBE, 0xBF -> make(code, MOVE, named, immediate);
      case 0xC0, 0xC1 -> make(code, model == CpuModel.I80286 ? SHIFT : MICROCODE, modRm, immediate);
      case 0xC6, 0xC7 -> make(code, MOVE, modRm, immediate);
      case 0xD0, 0xD1 -> make(code, SHIFT, modRm, Operand.ofConstant(1));
      case 0xD2, 0xD3 -> make(code, SHIFT, modRm, Operand.ofRegister(CL, 8));
      case 0xE2 -> make(code, LOOP, immediate);
      case NEAR_CALL -> make(code, PUSH, Operand.ofConstant(code.end()));
      case 0xE9, 0xEB -> make(code, JUMP, immediate);
      case 0xFE, 0xFF -> make(code, code.field() < 2 ? INCREMENT + code.field() : MICROCODE, modRm);
      default -> make(code, MICROCODE, modRm);
    };
  }

  private Instruction make(Encoding code, int operation, Operand only) {
    return make(code, operation, only, only);
  }

  private Instruction make(Encoding code, int operation, Operand target, Operand source) {
    int surcharge = code.inMemory() ? model.surcharges().memoryOperand() : 0;
    return new Instruction(
        code, operation, target, source, cyclesByOpcode[code.opcode] + surcharge);
  }
}
