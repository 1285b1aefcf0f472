package dev.keywire.dos.bios;

import static dev.keywire.dos.bios.DataArea.ACTIVE_PAGE;
import static dev.keywire.dos.bios.DataArea.COLUMNS;
import static dev.keywire.dos.bios.DataArea.CURSORS;
import static dev.keywire.dos.bios.DataArea.MODE_REGISTER;
import static dev.keywire.dos.bios.DataArea.PAGE_SIZE;
import static dev.keywire.dos.board.TextAdapter.ROWS;
import static dev.keywire.dos.board.TextAdapter.SEGMENT;

import dev.keywire.dos.board.TextAdapter;
import dev.keywire.dos.cpu.Memory;
import dev.keywire.dos.cpu.Registers;
import dev.keywire.dos.service.Platform;

/** INT 10h for the colour adapter's text modes. A position is a row over a column, as in DX. */
final class VideoServices {
  private static final int[] MODE_REGISTERS = {0x2C, 0x28, 0x2D, 0x29};
  private static final int BLANK = 0x0720;
  private static final int MEMORY_SIZE = 0x4000;
  private static final int PAGES = 8;
  private static final int KEEP_ATTRIBUTE = -1;

  private final Platform platform;
  private final Registers registers;
  private final Memory memory;
  private final DataArea data;
  private final TextAdapter adapter;

  VideoServices(Platform platform, DataArea data, TextAdapter adapter) {
    this.platform = platform;
    this.registers = platform.registers();
    this.memory = platform.memory();
    this.data = data;
    this.adapter = adapter;
  }

  void serve() {
    int page = registers.bh() % PAGES;
    switch (registers.ah()) {
      case 0x00 -> setMode(registers.al());
      case 0x01 -> setCursorShape(registers.cx());
      case 0x02 -> moveCursor(page, registers.dx());
      case 0x03 -> {
        registers.setDx(cursor(page));
        registers.setCx(data.getWord(DataArea.CURSOR_SHAPE));
      }
      case 0x04 -> registers.setAh(0); // No light pen.
      case 0x05 -> showPage(registers.al() % PAGES);
      case 0x06, 0x07 -> {
        int lines = registers.al() == 0 ? ROWS : registers.al();
        int up = registers.ah() == 0x06 ? lines : -lines;
        scroll(activePage(), registers.cx(), registers.dx(), up, registers.bh());
      }
      case 0x08 -> registers.setAx(memory.read16(SEGMENT, offset(page, cursor(page))));
      case 0x09 -> repeat(page, registers.bl());
      case 0x0A -> repeat(page, KEEP_ATTRIBUTE);
      case 0x0B -> {} // The border, which is not shown.
      case 0x0E -> teletype(registers.al());
      case 0x0F -> {
        registers.setAx(columns() << 8 | data.get(DataArea.VIDEO_MODE));
        registers.setBh(activePage());
      }
      case 0x10 -> {
        if (registers.al() == 0x03) {
          setModeRegister((data.get(MODE_REGISTER) & ~0x20) | (registers.bl() & 1) << 5);
        }
      }
      case 0x13 -> writeString(page);
      // Programs ask for EGA, VGA, VESA, Hercules and TopView, and take silence for a no.
      case 0x11, 0x12, 0x1A, 0x1B, 0x1C, 0x4F, 0xEF, 0xFA, 0xFE, 0xFF -> {}
      default -> throw platform.unsupported("INT 10h function %02Xh".formatted(registers.ah()));
    }
  }

  void setMode(int request) {
    int mode = request & 0x7F;
    if (mode >= MODE_REGISTERS.length) {
      throw platform.unsupported("video mode %02Xh".formatted(mode));
    }
    for (int at = 0; request == mode && at < MEMORY_SIZE; at += 2) {
      memory.write16(SEGMENT, at, BLANK);
    }
    data.set(DataArea.VIDEO_MODE, mode);
    data.setWord(COLUMNS, mode < 2 ? 40 : 80);
    data.setWord(PAGE_SIZE, mode < 2 ? 0x800 : 0x1000);
    data.setWord(DataArea.CRTC_PORT, TextAdapter.INDEX_PORT);
    data.set(DataArea.LAST_ROW, ROWS - 1);
    for (int page = 0; page < PAGES; page++) {
      moveCursor(page, 0);
    }
    setModeRegister(MODE_REGISTERS[mode]);
    setCursorShape(0x0607);
    showPage(0);
  }

  void teletype(int character) {
    print(activePage(), character & 0xFF, KEEP_ATTRIBUTE);
  }

  private void print(int page, int character, int attribute) {
    int row = cursor(page) >> 8;
    int column = cursor(page) & 0xFF;
    switch (character) {
      case 0x07 -> {}
      case '\b' -> column = Math.max(column - 1, 0);
      case '\n' -> row++;
      case '\r' -> column = 0;
      default -> {
        put(offset(page, cursor(page)), character, attribute);
        column++;
      }
    }
    if (column >= columns()) {
      column = 0;
      row++;
    }
    if (row >= ROWS) {
      row = ROWS - 1;
      scroll(page, 0, 0xFFFF, 1, memory.read8(SEGMENT, offset(page, row << 8 | column) + 1));
    }
    moveCursor(page, row << 8 | column);
  }

  /** AL bit 0 leaves the cursor after the text; bit 1 says that attributes alternate with it. */
  private void writeString(int page) {
    int before = cursor(page);
    boolean withAttributes = (registers.al() & 2) != 0;
    moveCursor(page, registers.dx());
    for (int i = 0; i < registers.cx(); i++) {
      int cell = memory.read16(registers.es(), registers.bp() + (withAttributes ? 2 * i : i));
      print(page, cell & 0xFF, withAttributes ? cell >> 8 : registers.bl());
    }
    if ((registers.al() & 1) == 0) {
      moveCursor(page, before);
    }
  }

  private void repeat(int page, int attribute) {
    int start = offset(page, cursor(page));
    for (int i = 0; i < registers.cx(); i++) {
      put((start + 2 * i) % MEMORY_SIZE, registers.al(), attribute);
    }
  }

  private void put(int offset, int character, int attribute) {
    memory.write8(SEGMENT, offset, character);
    if (attribute != KEEP_ATTRIBUTE) {
      memory.write8(SEGMENT, offset + 1, attribute);
    }
  }

  private void scroll(int page, int topLeft, int bottomRight, int linesUp, int attribute) {
    int top = topLeft >> 8;
    int bottom = Math.min(bottomRight >> 8, ROWS - 1);
    int left = topLeft & 0xFF;
    int width = Math.min(bottomRight & 0xFF, columns() - 1) - left + 1;
    for (int i = 0; i <= bottom - top; i++) {
      int row = linesUp > 0 ? top + i : bottom - i;
      boolean blank = row + linesUp < top || row + linesUp > bottom;
      int target = offset(page, row << 8 | left);
      int source = target + 2 * linesUp * columns();
      for (int at = 0; at < 2 * width; at += 2) {
        int cell = blank ? attribute << 8 | ' ' : memory.read16(SEGMENT, source + at);
        memory.write16(SEGMENT, target + at, cell);
      }
    }
  }

  private void showPage(int page) {
    data.set(ACTIVE_PAGE, page);
    data.setWord(DataArea.PAGE_START, offset(page, 0));
    setCrtcPair(TextAdapter.START_ADDRESS, offset(page, 0) / 2);
    moveCursor(page, cursor(page));
  }

  private void moveCursor(int page, int position) {
    data.setWord(CURSORS + 2 * page, position);
    if (page == activePage()) {
      setCrtcPair(TextAdapter.CURSOR_ADDRESS, offset(page, position) / 2);
    }
  }

  private void setCursorShape(int lines) {
    data.setWord(DataArea.CURSOR_SHAPE, lines);
    setCrtcPair(TextAdapter.CURSOR_SHAPE, lines);
  }

  private void setModeRegister(int value) {
    data.set(MODE_REGISTER, value);
    adapter.write(TextAdapter.MODE_PORT, value);
  }

  private void setCrtcPair(int register, int value) {
    adapter.write(TextAdapter.INDEX_PORT, register);
    adapter.write(TextAdapter.DATA_PORT, value >> 8);
    adapter.write(TextAdapter.INDEX_PORT, register + 1);
    adapter.write(TextAdapter.DATA_PORT, value & 0xFF);
  }

  private int offset(int page, int position) {
    int cell = (position >> 8) * columns() + (position & 0xFF);
    return Math.floorMod(page * data.getWord(PAGE_SIZE) + 2 * cell, MEMORY_SIZE);
  }

  private int cursor(int page) {
    return data.getWord(CURSORS + 2 * page);
  }

  private int activePage() {
    return data.get(ACTIVE_PAGE) % PAGES;
  }

  private int columns() {
    return data.get(COLUMNS);
  }
}
