package dev.keywire.keyboard.device;

/**
 * The Z8602's scan, from Zilog's application note. It has registers for six keys and no test for
 * ghosts: one that falls where the board has no key is silent, and any other is taken for a key.
 *
 * <p>Left out: the firmware skips a scan that falls during an exchange with the host.
 */
final class ZilogScanner extends MatrixScanner {
  private static final int KEY_REGISTERS = 6;

  ZilogScanner(Parts parts, KeyEvents events) {
    super(parts, events);
  }

  @Override
  boolean admits(Contact contact) {
    return keysDown() < KEY_REGISTERS;
  }
}
