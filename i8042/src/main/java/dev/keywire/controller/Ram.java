package dev.keywire.controller;

import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import java.util.Arrays;

/** The 8042's 128 bytes of RAM, and the cells in it that mean something to the firmware. */
final class Ram implements Stateful {
  static final int COMMAND_BYTE = 0x20;
  static final int RETRIES_ALLOWED = 0x21;
  static final int RETRIES_MADE = 0x23;
  static final int GLITCHES = 0x24;
  static final int INDIRECT_BASE = 0x2B;
  static final int LOCKED_NOTICE = 0x33;
  static final int UNLOCKED_NOTICE = 0x34;
  static final int PASSWORD_SKIPS_FIRST = 0x36;
  static final int PASSWORD_SKIPS_SECOND = 0x37;

  // Bits of the command byte. Bits 1, 3 and 5 differ between the AT and the PS/2.
  static final int KEYBOARD_IRQ = 0x01;
  static final int AUX_IRQ = 0x02;
  static final int SYSTEM_FLAG = 0x04;
  static final int OVERRIDE_KEY_LOCK = 0x08;
  static final int KEYBOARD_DISABLED = 0x10;
  static final int AUX_DISABLED = 0x20;
  static final int PC_MODE = 0x20;
  static final int TRANSLATE = 0x40;

  private static final int SIZE = 128;

  private final int[] cells = new int[SIZE];

  void initialise(int commandByte) {
    Arrays.fill(cells, 0);
    cells[COMMAND_BYTE] = commandByte;
    cells[RETRIES_ALLOWED] = 1;
    cells[INDIRECT_BASE] = COMMAND_BYTE;
  }

  static boolean isCommandByte(int address) {
    return address % SIZE == COMMAND_BYTE;
  }

  int get(int address) {
    return cells[address % SIZE];
  }

  void set(int address, int value) {
    cells[address % SIZE] = value & 0xFF;
  }

  void increment(int address) {
    set(address, get(address) + 1);
  }

  boolean hasOption(int commandByteBit) {
    return (cells[COMMAND_BYTE] & commandByteBit) != 0;
  }

  void setOption(int commandByteBit, boolean on) {
    cells[COMMAND_BYTE] = (cells[COMMAND_BYTE] & ~commandByteBit) | (on ? commandByteBit : 0);
  }

  @Override
  public void transfer(State state) {
    state.array("cells", cells, 0, 0xFF);
  }
}
