package dev.keywire.dos.cpu;

import static dev.keywire.dos.cpu.Registers.AH;
import static dev.keywire.dos.cpu.Registers.AX;
import static dev.keywire.dos.cpu.Registers.DX;

/**
 * The microcoded arithmetic on the accumulator: multiplication, division and decimal adjustment.
 */
final class Arithmetic {
  private final Registers registers;
  private final Flags flags;
  private final Sequencer sequencer;
  private final CpuModel.Surcharges surcharges;
  private final boolean is286;
  private final CpuException divideError = new CpuException(Cpu.DIVIDE_ERROR);

  Arithmetic(CpuModel model, Registers registers, Sequencer sequencer) {
    this.registers = registers;
    this.flags = registers.flags();
    this.sequencer = sequencer;
    this.surcharges = model.surcharges();
    this.is286 = model == CpuModel.I80286;
  }

  void multiply(int factor, int bits) {
    int product = registers.get(AX, bits) * factor;
    multiplied(product >>> bits != 0);
    storeHalves(product, product >> bits, bits);
  }

  void multiplySigned(int factor, int bits) {
    int product = signedProduct(registers.get(AX, bits), factor, bits);
    storeHalves(product, product >> bits, bits);
  }

  int signedProduct(int a, int b, int bits) {
    int product = Alu.signed(a, bits) * Alu.signed(b, bits);
    multiplied(product != Alu.signed(product, bits));
    return product;
  }

  private void multiplied(boolean needsUpperHalf) {
    sequencer.spend(surcharges.multiply());
    flags.setCarryAndOverflow(needsUpperHalf, needsUpperHalf);
  }

  void divide(int divisor, int bits) {
    sequencer.spend(surcharges.divide());
    long dividend = bits == 16 ? (long) registers.dx() << 16 | registers.ax() : registers.ax();
    if (dividend >> bits >= divisor) {
      throw divideError;
    }
    storeHalves((int) (dividend / divisor), (int) (dividend % divisor), bits);
  }

  /** On the 8088 a REP prefix negates the quotient, and the most negative quotient is an error. */
  void divideSigned(int operand, int bits, boolean repeatPrefix) {
    sequencer.spend(surcharges.divide());
    long dividend = bits == 16 ? registers.dx() << 16 | registers.ax() : (short) registers.ax();
    int divisor = Alu.signed(operand, bits);
    if (divisor == 0) {
      throw divideError;
    }
    long quotient = dividend / divisor;
    int largest = (1 << (bits - 1)) - 1;
    if (quotient > largest || quotient < (is286 ? -largest - 1 : -largest)) {
      throw divideError;
    }
    boolean negate = repeatPrefix && !is286;
    storeHalves((int) (negate ? -quotient : quotient), (int) (dividend % divisor), bits);
  }

  private void storeHalves(int low, int high, int bits) {
    registers.set(AX, low, bits);
    registers.set(bits == 16 ? DX : AH, high, bits);
  }

  /** DAA for a direction of 1, DAS for -1. */
  void adjustPacked(int direction) {
    int before = registers.al();
    boolean lowDigit = lowDigitOverflowed();
    boolean highDigit = flags.carry() || before > (!is286 && flags.auxiliary() ? 0x9F : 0x99);
    int partial = before + (lowDigit ? 6 * direction : 0);
    registers.setAl(partial + (highDigit ? 0x60 * direction : 0));
    adjusted(lowDigit, highDigit || (is286 && partial < 0));
  }

  /** AAA for a direction of 1, AAS for -1. Only the 80286 lets AL's correction carry into AH. */
  void adjustUnpacked(int direction) {
    boolean overflowed = lowDigitOverflowed();
    if (overflowed && is286) {
      registers.setAx(registers.ax() + 0x106 * direction);
    } else if (overflowed) {
      storeHalves(registers.al() + 6 * direction, registers.ah() + direction, 8);
    }
    registers.setAl(registers.al() & 0x0F);
    adjusted(overflowed, overflowed);
  }

  /** AAM. */
  void splitDigits(int base) {
    if (base == 0) {
      throw divideError;
    }
    storeHalves(registers.al() % base, registers.al() / base, 8);
    adjusted(false, false);
  }

  /** AAD. */
  void joinDigits(int base) {
    storeHalves(registers.ah() * base + registers.al(), 0, 8);
    adjusted(false, false);
  }

  private boolean lowDigitOverflowed() {
    return (registers.al() & 0x0F) > 9 || flags.auxiliary();
  }

  private void adjusted(boolean auxiliary, boolean carry) {
    flags.setResult(registers.al(), auxiliary ? Flags.AUXILIARY : 0, 8);
    flags.setCarryAndOverflow(carry, false);
  }
}
