package dev.keywire.display.ui;

/** How a piece of text looks. The colour is 0xAARRGGBB. */
public record Type(Face face, double size, int colour) {
  public Type in(int newColour) {
    return new Type(face, size, newColour);
  }

  public Type sized(double newSize) {
    return new Type(face, newSize, colour);
  }
}
