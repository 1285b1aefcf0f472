package dev.keywire.display.ui;

/** Colours (0xAARRGGBB), type and spacing. Each signal keeps its colour in every panel. */
public final class Theme {
  public static final int BACKGROUND = 0xFF0C0F15;
  public static final int PANEL = 0xFF161B25;
  public static final int WELL = 0xFF0E121A;
  public static final int RAISED = 0xFF232A38;
  public static final int HOVER = 0xFF303A4D;
  public static final int RULE = 0xFF262E3D;

  public static final int TEXT = 0xFFE6EAF2;
  public static final int MUTED = 0xFF9AA5B8;
  public static final int FAINT = 0xFF6F7B90;

  public static final int AMBER = 0xFFFFB648;
  public static final int CYAN = 0xFF52C7F2;
  public static final int GREEN = 0xFF5FDD9D;
  public static final int VIOLET = 0xFFB79CFF;
  public static final int RED = 0xFFFF7078;

  public static final Type TITLE = new Type(Face.BOLD, 13, TEXT);
  public static final Type BODY = new Type(Face.SANS, 12, TEXT);
  public static final Type LABEL = new Type(Face.SANS, 12, MUTED);
  public static final Type NOTE = new Type(Face.SANS, 11, FAINT);
  public static final Type CODE = new Type(Face.MONO, 11.6, MUTED);
  public static final Type VALUE = new Type(Face.MONO_BOLD, 14.9, TEXT);

  public static final double GAP = 12;
  public static final double RADIUS = 9;

  private Theme() {}

  /** The opaque colour that lies {@code share} of the way from one to another. */
  public static int mix(int from, int to, double share) {
    int mixed = 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = (from >> shift) & 0xFF;
      int end = (to >> shift) & 0xFF;
      mixed |= (int) Math.round(start + (end - start) * share) << shift;
    }
    return mixed;
  }
}
