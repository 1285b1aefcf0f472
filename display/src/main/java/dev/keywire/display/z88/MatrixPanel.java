package dev.keywire.display.z88;

import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import dev.keywire.display.keys.HeldKeys;
import dev.keywire.display.ui.Box;
import dev.keywire.display.ui.Canvas;
import dev.keywire.display.ui.Canvas.Align;
import dev.keywire.display.ui.Face;
import dev.keywire.display.ui.Theme;
import dev.keywire.display.ui.Type;
import dev.keywire.display.ui.Widgets;
import dev.keywire.z88.Z88;

/** The 8×8 matrix: address lines across, data lines down, and a key at each crossing. */
record MatrixPanel(Canvas canvas, Z88 z88) {
  private static final int LINES = 8;
  private static final int ALL_HIGH = 0xFF;
  private static final double NAMES_WIDTH = 62;
  private static final double NAMES_HEIGHT = 44;

  void draw(Box box, long keysRead, HeldKeys<Z88Key> held) {
    // A scan visits every line in half a millisecond, so the lines that found keys stand for it.
    boolean scanning = keysRead != 0 && z88.cpuState() != CpuState.COMA;
    int address = scanning ? linesWith(keysRead) : z88.addressLines();
    int data = z88.dataLines(address);
    Widgets.panel(canvas, box, "Matrix")
        .caption(
            scanning
                ? "The lines on which the scan finds keys"
                : "A closed key lets a low address line pull its data line low",
            Theme.NOTE);
    Box well = Widgets.body(box);
    canvas.fill(well, 6, Theme.WELL);
    Box inside = well.inset(10, 8);
    Box grid = inside.dropLeft(NAMES_WIDTH).dropBottom(NAMES_HEIGHT);
    for (int i = 0; i < LINES; i++) {
      int bit = LINES - 1 - i;
      drawAddressLine(inside, grid.row(i, LINES), bit, (address >> bit & 1) == 0);
      drawDataLine(inside, grid.column(i, LINES, 0), bit, (data >> bit & 1) == 0);
    }
    for (Z88Key key : Z88Key.values()) {
      Box row = grid.row(15 - key.addressLine(), LINES);
      drawKey(row.column(LINES - 1 - key.dataLine(), LINES, 0), key, held);
    }
  }

  private static int linesWith(long keys) {
    int address = ALL_HIGH;
    for (Z88Key key : Z88Key.in(keys)) {
      address &= ~(1 << (key.addressLine() - LINES));
    }
    return address;
  }

  private void drawAddressLine(Box inside, Box row, int bit, boolean low) {
    int colour = low ? Theme.AMBER : Theme.FAINT;
    Box name = new Box(inside.x(), row.y(), NAMES_WIDTH - 8, row.height()).centred(54, 32);
    drawName(name, "A" + (LINES + bit), low, colour);
    double y = row.centreY();
    canvas.path(2, wire(low, colour), row.x() - 10, y, row.right(), y);
  }

  private void drawDataLine(Box inside, Box column, int bit, boolean low) {
    int colour = low ? Theme.CYAN : Theme.FAINT;
    drawName(new Box(column.x(), inside.bottom() - 32, column.width(), 32), "D" + bit, low, colour);
    double x = column.centreX();
    canvas.path(2, wire(low, colour), x, column.y() + 2, x, column.bottom() + 8);
  }

  private static int wire(boolean low, int colour) {
    return low ? colour : Theme.HOVER;
  }

  private void drawName(Box box, String name, boolean low, int colour) {
    Type type = Theme.TITLE.sized(12).in(low ? colour : Theme.MUTED);
    canvas.text(box.row(0, 2), name, type, Align.CENTRE);
    canvas.text(box.row(1, 2), low ? "low" : "high", Theme.NOTE.in(colour), Align.CENTRE);
  }

  private void drawKey(Box cell, Z88Key key, HeldKeys<Z88Key> held) {
    Box cap = cell.centred(cell.width() - 12, 26);
    boolean hovered = canvas.control("crossing " + key, cap, held.gestureFor(key));
    boolean lit = z88.isClosed(key) || z88.isGhost(key);
    int resting = hovered ? Theme.HOVER : Theme.RAISED;
    canvas.fill(cap, 5, z88.isClosed(key) ? Theme.AMBER : lit ? Theme.RED : resting);
    String name = Z88Board.shortName(key);
    Type type = name.length() > 1 ? new Type(Face.NARROW, 11.5, 0) : Theme.BODY.sized(13);
    canvas.text(cap, name, type.in(lit ? Theme.BACKGROUND : Theme.TEXT), Align.CENTRE);
  }
}
