package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.AX;
import static dev.keywire.dos.cpu.Registers.DI;
import static dev.keywire.dos.cpu.Registers.SP;
import static dev.keywire.dos.cpu.Registers.SS;

/** What lies beyond the 8088's own set: the 80286's additions and the coprocessor's opcodes. */
final class Extensions {
  private static final int REAL_MODE_STATUS_WORD = 0xFFF0;
  private static final int PROTECTION_ENABLE = 1;

  private final boolean is286;
  private final Registers registers;
  private final Operands operands;
  private final ControlFlow flow;
  private final Arithmetic arithmetic;
  private final Transfers transfers;
  private final CpuException boundExceeded = new CpuException(Cpu.BOUND_EXCEEDED);

  Extensions(
      CpuModel model,
      Registers registers,
      Operands operands,
      ControlFlow flow,
      Arithmetic arithmetic,
      Transfers transfers) {
    this.is286 = model == CpuModel.I80286;
    this.registers = registers;
    this.operands = operands;
    this.flow = flow;
    this.arithmetic = arithmetic;
    this.transfers = transfers;
  }

  /** A real 8088 would take these opcodes for jumps and returns, and crash without a word. */
  private void require286(int opcode) {
    if (!is286) {
      throw flow.unsupported("a later CPU than the XT's 8088 (opcode %02Xh)".formatted(opcode));
    }
  }

  void execute(Encoding code, Operand operand) {
    require286(code.opcode);
    switch (code.opcode) {
      case 0x0F -> system(code, operand);
      case 0x60 -> pushAll();
      case 0x61 -> popAll();
      case 0x62 -> checkBounds(code, operand);
      case 0x68, 0x6A -> operands.push(code.immediate);
      case 0x69, 0x6B ->
          registers.setWord(
              code.field(), arithmetic.signedProduct(operands.read(operand), code.immediate, 16));
      case 0x6C, 0x6D, 0x6E, 0x6F -> transfers.string(code);
      case 0xC8 -> enter(code.immediate, code.secondImmediate & 31);
      case 0xC9 -> {
        registers.setSp(registers.bp());
        registers.setBp(operands.pop());
      }
      default -> flow.require(false);
    }
  }

  /**
   * The socket is empty. The control instructions with which programs find that out do nothing, as
   * on a real board; a calculation would silently give rubbish, so it stops the program.
   */
  void coprocessor(Encoding code) {
    int opcode = code.opcode;
    int field = code.field();
    boolean control =
        code.inMemory()
            ? (opcode == 0xD9 || opcode == 0xDD) && field >= 4
            : (opcode == 0xDB || opcode == 0xDF) && field == 4;
    if (!control) {
      throw flow.unsupported("a floating-point coprocessor");
    }
  }

  private void system(Encoding code, Operand operand) {
    switch (code.immediate) {
      case 0x01 -> {
        int field = code.field();
        if (field == 4) { // SMSW
          operands.write(operand, REAL_MODE_STATUS_WORD);
        } else if (field != 6
            || (operands.read(operand) & PROTECTION_ENABLE) != 0) { // but for LMSW
          throw flow.unsupported("protected mode");
        }
      }
      case 0x05 -> throw flow.unsupported("the 80286's LOADALL");
      case 0x06 -> {} // CLTS
      default -> flow.require(false);
    }
  }

  private void pushAll() {
    int top = registers.sp();
    for (int number = AX; number <= DI; number++) {
      operands.push(number == SP ? top : registers.word(number));
    }
  }

  private void popAll() {
    for (int number = DI; number >= AX; number--) {
      int value = operands.pop();
      if (number != SP) {
        registers.setWord(number, value);
      }
    }
  }

  private void checkBounds(Encoding code, Operand operand) {
    flow.require(code.inMemory());
    short index = (short) registers.word(code.field());
    if (index < (short) operands.read(operand)
        || index > (short) operands.readSecondWord(operand)) {
      throw boundExceeded;
    }
  }

  private void enter(int localBytes, int depth) {
    operands.push(registers.bp());
    int frame = registers.sp();
    for (int level = 1; level < depth; level++) {
      operands.push(operands.load(SS, registers.bp() - 2 * level & 0xFFFF, 16));
    }
    if (depth > 0) {
      operands.push(frame);
    }
    registers.setBp(frame);
    registers.setSp(registers.sp() - localBytes);
  }
}
