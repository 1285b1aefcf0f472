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

  /** Adds a button, which is lit while what it stands for is in force, and returns its place. */
  public Box button(String label, boolean lit, Runnable action) {
    Box box = take(canvas.width(label, Theme.BODY) + 22);
    boolean hovered = canvas.control(label, box, Gesture.onPress(action));
    canvas.fill(box, 6, lit ? Theme.AMBER : hovered ? Theme.HOVER : Theme.RAISED);
    canvas.text(box, label, Theme.BODY.in(lit ? Theme.BACKGROUND : Theme.TEXT), Align.CENTRE);
    return box;
  }

  public void label(String text) {
    canvas.text(take(canvas.width(text, Theme.LABEL) + 2), text, Theme.LABEL);
  }

  /** Sets the next control apart from the last. */
  public void space() {
    take(8);
  }

  /** Writes at the left end of the row. Add the controls first. */
  public void caption(String text, Type type) {
    canvas.text(free, text, type, Align.LEFT);
  }
}
