package dev.keywire.dos.cpu;

/**
 * The flags register.
 *
 * <p>Most results are never tested, so arithmetic only leaves its result and its carries here, and
 * the six status flags are worked out when something asks.
 */
public final class Flags {
  public static final int CARRY = 0x001;
  public static final int PARITY = 0x004;
  public static final int AUXILIARY = 0x010;
  public static final int ZERO = 0x040;
  public static final int SIGN = 0x080;
  public static final int TRAP = 0x100;
  public static final int INTERRUPT = 0x200;
  public static final int DIRECTION = 0x400;
  public static final int OVERFLOW = 0x800;

  private static final int CONTROL = TRAP | INTERRUPT | DIRECTION;

  // Bits of the carries field: the carries out of the top two bits and out of bit 3. The two
  // inverters allow mixes that no result gives, such as zero with sign, which POPF can ask for.
  private static final int TOP_CARRIES = 0xC000_0000;
  private static final int NIBBLE_CARRY = AUXILIARY;
  private static final int INVERT_PARITY = 2;
  private static final int INVERT_SIGN = 1;

  private int result = 1;
  private int carries;
  private int control;

  /** The nine flags, without the bits that a processor model fixes. */
  public int word() {
    return control
        | carryBit()
        | (parity() ? PARITY : 0)
        | (auxiliary() ? AUXILIARY : 0)
        | (zero() ? ZERO : 0)
        | (sign() ? SIGN : 0)
        | (overflow() ? OVERFLOW : 0);
  }

  public void setWord(int value) {
    control = value & CONTROL;
    result = (value & ZERO) != 0 ? 0 : 0x100;
    carries =
        ((value & AUXILIARY) != 0 ? NIBBLE_CARRY : 0)
            | ((value & PARITY) != 0 ? 0 : INVERT_PARITY)
            | ((value & SIGN) != 0 ? INVERT_SIGN : 0);
    setCarryAndOverflow((value & CARRY) != 0, (value & OVERFLOW) != 0);
  }

  public boolean isSet(int flag) {
    return (((flag & CONTROL) == flag ? control : word()) & flag) != 0;
  }

  public void set(int flag, boolean on) {
    if ((flag & CONTROL) == flag) {
      control = on ? control | flag : control & ~flag;
    } else {
      setWord(on ? word() | flag : word() & ~flag);
    }
  }

  /**
   * Records a result of 8 or 16 bits, with the carry or borrow that entered each of its bits and
   * the one above.
   */
  void setResult(int value, int carryIntoEachBit, int bits) {
    int unused = 32 - bits;
    result = value << unused >> unused;
    carries = (carryIntoEachBit << (unused - 1) & TOP_CARRIES) | (carryIntoEachBit & NIBBLE_CARRY);
  }

  void setCarryAndOverflow(boolean carry, boolean overflow) {
    carries = (carries & ~TOP_CARRIES) | (carry ? 1 << 31 : 0) | (carry != overflow ? 1 << 30 : 0);
  }

  /** Sets carry to 0 or 1 and keeps overflow, without a branch. */
  void setCarryBit(int bit) {
    carries ^= (carries ^ bit << 31) >> 31 & TOP_CARRIES;
  }

  int carryBit() {
    return carries >>> 31;
  }

  boolean carry() {
    return carries < 0;
  }

  boolean overflow() {
    return (carries ^ carries << 1) < 0;
  }

  boolean auxiliary() {
    return (carries & NIBBLE_CARRY) != 0;
  }

  boolean zero() {
    return result == 0;
  }

  boolean sign() {
    return (result ^ carries << 31) < 0;
  }

  boolean parity() {
    return (Integer.bitCount(result & 0xFF) & 1) == (carries & INVERT_PARITY) >> 1;
  }

  /** Tests the condition in the low four bits of a jump's opcode. Odd ones are the opposites. */
  boolean meet(int condition) {
    boolean holds =
        switch (condition >> 1) {
          case 0 -> overflow();
          case 1 -> carry();
          case 2 -> zero();
          case 3 -> carry() || zero();
          case 4 -> sign();
          case 5 -> parity();
          case 6 -> sign() != overflow();
          default -> sign() != overflow() || zero();
        };
    return holds == ((condition & 1) == 0);
  }
}
