package dev.keywire.dos.cpu;

/**
 * Addition, logic and shifts on unsigned operands of 8 or 16 bits. Results may have excess bits.
 */
final class Alu {
  // Numbered as instructions encode them.
  static final int ADD = 0;
  static final int OR = 1;
  static final int ADC = 2;
  static final int SBB = 3;
  static final int AND = 4;
  static final int SUB = 5;
  static final int XOR = 6;
  static final int CMP = 7;

  private static final int ROL = 0;
  private static final int ROR = 1;
  private static final int RCL = 2;
  private static final int RCR = 3;
  private static final int SHR = 5;
  private static final int SAR = 7;

  private final Flags flags;

  Alu(Flags flags) {
    this.flags = flags;
  }

  int apply(int operation, int a, int b, int bits) {
    return switch (operation) {
      case ADD -> add(a, b, 0, bits);
      case OR -> logic(a | b, bits);
      case ADC -> add(a, b, flags.carryBit(), bits);
      case SBB -> subtract(a, b, flags.carryBit(), bits);
      case AND -> logic(a & b, bits);
      case XOR -> logic(a ^ b, bits);
      default -> subtract(a, b, 0, bits);
    };
  }

  int add(int a, int b, int carry, int bits) {
    int sum = a + b + carry;
    flags.setResult(sum, a ^ b ^ sum, bits);
    return sum;
  }

  int subtract(int a, int b, int borrow, int bits) {
    int difference = a - b - borrow;
    flags.setResult(difference, a ^ b ^ difference, bits);
    return difference;
  }

  int logic(int result, int bits) {
    flags.setResult(result, 0, bits);
    return result;
  }

  int increment(int value, int bits) {
    int carry = flags.carryBit();
    int sum = add(value, 1, 0, bits);
    flags.setCarryBit(carry);
    return sum;
  }

  int decrement(int value, int bits) {
    int carry = flags.carryBit();
    int difference = subtract(value, 1, 0, bits);
    flags.setCarryBit(carry);
    return difference;
  }

  /** Shifts or rotates by a count of 1 or more. */
  int shift(int operation, int value, int count, int bits) {
    int places = Math.min(count, bits + 1);
    return switch (operation) {
      case ROL -> {
        int rotated = rotateLeft(value, count & (bits - 1), bits);
        yield movedLeft(rotated, rotated, bits);
      }
      case ROR -> {
        int rotated = rotateLeft(value, -count & (bits - 1), bits);
        yield movedRight(rotated, rotated >> (bits - 1), bits);
      }
      case RCL -> {
        int rotated = rotateWithCarry(value, count % (bits + 1), bits);
        yield movedLeft(rotated, rotated >> bits, bits);
      }
      case RCR -> {
        int rotated = rotateWithCarry(value, bits + 1 - count % (bits + 1), bits);
        yield movedRight(rotated, rotated >> bits, bits);
      }
      case SHR -> shiftRight(value, places, bits);
      case SAR -> shiftRight(signed(value, bits), places, bits);
      default -> movedLeft(logic(value << places, bits), value << places >> bits, bits);
    };
  }

  static int signed(int value, int bits) {
    return bits == 16 ? (short) value : (byte) value;
  }

  private static int rotateLeft(int value, int places, int bits) {
    return value << places | value >> (bits - places);
  }

  private int rotateWithCarry(int value, int placesLeft, int bits) {
    return rotateLeft(value | flags.carryBit() << bits, placesLeft, bits + 1);
  }

  private int shiftRight(int value, int places, int bits) {
    return movedRight(logic(value >> places, bits), value >> (places - 1), bits);
  }

  private int movedLeft(int result, int carry, int bits) {
    flags.setCarryAndOverflow((carry & 1) != 0, ((result >> (bits - 1) ^ carry) & 1) != 0);
    return result;
  }

  private int movedRight(int result, int carry, int bits) {
    flags.setCarryAndOverflow((carry & 1) != 0, ((result ^ result << 1) >> (bits - 1) & 1) != 0);
    return result;
  }
}
