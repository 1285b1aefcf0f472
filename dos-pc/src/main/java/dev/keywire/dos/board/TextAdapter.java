package dev.keywire.dos.board;

import dev.keywire.dos.cpu.Memory;

/**
 * The text modes of IBM's Color/Graphics Adapter: 16 KiB at B800:0000, the 6845's cursor and start
 * address, the mode register and the retrace bits.
 *
 * <p>The times are the nominal ones, 912 dots by 262 lines at 14.318 MHz, and were not measured on
 * a card. Left out: graphics, the border and the light pen.
 */
public final class TextAdapter {
  public static final int SEGMENT = 0xB800;
  public static final int ROWS = 25;

  public static final int INDEX_PORT = 0x3D4;
  public static final int DATA_PORT = 0x3D5;
  public static final int MODE_PORT = 0x3D8;
  static final int STATUS_PORT = 0x3DA;

  // The first of each pair of the 6845's registers.
  public static final int CURSOR_SHAPE = 10;
  public static final int START_ADDRESS = 12;
  public static final int CURSOR_ADDRESS = 14;

  static final int MODE_GRAPHICS = 0x02;
  private static final int MODE_80_COLUMNS = 0x01;
  private static final int MODE_BLINK = 0x20;

  private static final int CELLS = 0x2000;
  private static final int LINE_NANOS = 63_695;
  private static final int VISIBLE_LINE_NANOS = 44_698;
  private static final int LINES = 262;
  private static final int VISIBLE_LINES = 200;
  private static final int FIRST_SYNC_LINE = 224;
  private static final int SYNC_LINES = 16;

  private final Memory memory;
  private final int[] crtc = new int[32];
  private final byte[] lastSeen = new byte[2 * CELLS];
  private int index;
  private int mode = MODE_80_COLUMNS;
  private long changes;

  TextAdapter(Memory memory) {
    this.memory = memory;
  }

  int read(int port, long now) {
    if (port == STATUS_PORT) {
      long line = now / LINE_NANOS % LINES;
      boolean blanked = line >= VISIBLE_LINES || now % LINE_NANOS >= VISIBLE_LINE_NANOS;
      boolean sync = line >= FIRST_SYNC_LINE && line < FIRST_SYNC_LINE + SYNC_LINES;
      return 0xF4 | (sync ? 8 : 0) | (blanked ? 1 : 0);
    }
    return port == DATA_PORT ? crtc[index] : 0xFF;
  }

  public void write(int port, int value) {
    if (port == INDEX_PORT) {
      index = value & 31;
    } else if (port == DATA_PORT && crtc[index] != value) {
      crtc[index] = value;
      changes++;
    } else if (port == MODE_PORT && mode != value) {
      mode = value;
      changes++;
    }
  }

  public int columns() {
    return (mode & MODE_80_COLUMNS) != 0 ? 80 : 40;
  }

  public boolean blinks() {
    return (mode & MODE_BLINK) != 0;
  }

  /** The attribute and character of a cell on show, counted row by row from the top left. */
  public int cell(int position) {
    return memory.read16(SEGMENT, (pair(START_ADDRESS) + position) % CELLS * 2);
  }

  /** The cursor's cell, counted likewise. It may lie past the last one. */
  public int cursorPosition() {
    return Math.floorMod(pair(CURSOR_ADDRESS) - pair(START_ADDRESS), CELLS);
  }

  public boolean cursorEnabled() {
    return (crtc[CURSOR_SHAPE] & 0x60) != 0x20 && cursorFirstLine() < 8;
  }

  public int cursorFirstLine() {
    return crtc[CURSOR_SHAPE] & 31;
  }

  public int cursorLastLine() {
    return crtc[CURSOR_SHAPE + 1] & 31;
  }

  /** Compares memory with its last copy, which spares every write of the guest's a test. */
  public long changeCount() {
    if (memory.refresh(lastSeen, SEGMENT << 4)) {
      changes++;
    }
    return changes;
  }

  private int pair(int register) {
    return crtc[register] << 8 | crtc[register + 1];
  }
}
