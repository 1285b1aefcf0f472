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

  private int bits;

  /** The nine flags, without the bits that a processor model fixes. */
  public int word() {
    return bits;
  }

  public void setWord(int value) {
    bits = value & 0xFD5;
  }

  public boolean isSet(int flag) {
    return (word() & flag) != 0;
  }

  public void set(int flag, boolean on) {
    setWord(on ? word() | flag : word() & ~flag);
  }
}
