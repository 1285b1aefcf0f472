package dev.keywire.display.ui;

import dev.keywire.display.ui.Canvas.Align;

/** A row that fills with controls from its right end. What is left holds a line of text. */
public final class Toolbar {
  private static final double GAP = 6;

  private final Canvas canvas;
  private Box free;

  Toolbar(Canvas canvas, Box row) {
    this.canvas = canvas;
    free = row;
  }

  public Box take(double width) {
    Box taken = free.takeRight(width);
    free = free.dropRight(width + GAP);
    return taken;
  }

  public void button(String label, boolean lit, Runnable action) {
    Widgets.button(canvas, take(canvas.width(label, Theme.BODY) + 22), label, lit, action);
  }

  public void label(String text) {
    canvas.text(take(canvas.width(text, Theme.LABEL) + 2), text, Theme.LABEL);
  }

  /** Sets the next control apart from the last. */
  public void space() {
    take(8);
  }

  /** Writes at the left end of the row. */
  public void caption(String text, Type type) {
    canvas.text(free, text, type, Align.LEFT);
    free = free.dropLeft(canvas.width(text, type) + 12);
  }
}
