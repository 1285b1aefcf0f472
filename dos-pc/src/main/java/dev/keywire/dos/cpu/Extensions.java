package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.AX;
import static dev.keywire.dos.cpu.Registers.DI;
import static dev.keywire.dos.cpu.Registers.SP;
import static dev.keywire.dos.cpu.Registers.SS;

import java.util.HexFormat;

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
  private final Fault boundExceeded = new Fault(Cpu.BOUND_EXCEEDED);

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
  void require286(int opcode) {
    if (!is286) {
      String hex = HexFormat.of().withUpperCase().toHexDigits((byte) opcode);
      throw operands.unsupported("a later CPU than the XT's 8088 (opcode " + hex + "h)");
    }
  }

  void execute(int opcode) {
    require286(opcode);
    switch (opcode) {
      case 0x0F -> system(operands.fetch8());
      case 0x60 -> pushAll();
      case 0x61 -> popAll();
      case 0x62 -> checkBounds(operands.decodeAddress());
      case 0x68 -> flow.push(operands.fetch16());
      case 0x6A -> flow.push(operands.fetchSigned8());
      case 0x69, 0x6B -> {
        int target = operands.decode();
        int factor = opcode == 0x69 ? operands.fetch16() : operands.fetchSigned8();
        registers.setWord(target, arithmetic.signedProduct(operands.read(16), factor, 16));
      }
      case 0x6C, 0x6D, 0x6E, 0x6F -> transfers.string(opcode);
      case 0xC8 -> enter(operands.fetch16(), operands.fetch8() & 31);
      case 0xC9 -> {
        registers.setSp(registers.bp());
        registers.setBp(flow.pop());
      }
      default -> throw operands.undefined();
    }
  }

  /**
   * The socket is empty. The control instructions with which programs find that out do nothing, as
   * on a real board; a calculation would silently give rubbish, so it stops the program.
   */
  void coprocessor(int opcode) {
    int field = operands.decode();
    boolean control =
        operands.inMemory()
            ? (opcode == 0xD9 || opcode == 0xDD) && field >= 4
            : (opcode == 0xDB || opcode == 0xDF) && field == 4;
    if (!control) {
      throw operands.unsupported("a floating-point coprocessor");
    }
  }

  private void system(int second) {
    switch (second) {
      case 0x01 -> {
        int field = operands.decode();
        if (field == 4) { // SMSW
          operands.write(REAL_MODE_STATUS_WORD, 16);
        } else if (field != 6 || (operands.read(16) & PROTECTION_ENABLE) != 0) { // but for LMSW
          throw operands.unsupported("protected mode");
        }
      }
      case 0x05 -> throw operands.unsupported("the 80286's LOADALL");
      case 0x06 -> {} // CLTS
      default -> throw operands.undefined();
    }
  }

  private void pushAll() {
    int top = registers.sp();
    for (int number = AX; number <= DI; number++) {
      flow.push(number == SP ? top : registers.word(number));
    }
  }

  private void popAll() {
    for (int number = DI; number >= AX; number--) {
      int value = flow.pop();
      if (number != SP) {
        registers.setWord(number, value);
      }
    }
  }

  private void checkBounds(int number) {
    short index = (short) registers.word(number);
    if (index < (short) operands.read(16) || index > (short) operands.readSecondWord()) {
      throw boundExceeded;
    }
  }

  private void enter(int localBytes, int depth) {
    flow.push(registers.bp());
    int frame = registers.sp();
    for (int level = 1; level < depth; level++) {
      flow.push(operands.load(SS, registers.bp() - 2 * level & 0xFFFF, 16));
    }
    if (depth > 0) {
      flow.push(frame);
    }
    registers.setBp(frame);
    registers.setSp(registers.sp() - localBytes);
  }
}
