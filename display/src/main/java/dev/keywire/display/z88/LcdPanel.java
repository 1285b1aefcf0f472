package dev.keywire.display.z88;

import com.google.common.base.Splitter;
import dev.keywire.display.ui.Box;
import dev.keywire.display.ui.Canvas;
import dev.keywire.display.ui.Canvas.Align;
import dev.keywire.display.ui.Face;
import dev.keywire.display.ui.Theme;
import dev.keywire.display.ui.Type;
import dev.keywire.z88.Z88;
import java.util.ArrayList;
import java.util.List;

/** The text typed so far, on something like the Z88's liquid crystal. */
final class LcdPanel {
  private static final int LIT = 0xFFBFCBAE;
  private static final Type INK = new Type(Face.MONO_BOLD, 19.9, 0xFF232C55);
  private static final double LINE_HEIGHT = 27;

  private LcdPanel() {}

  static void draw(Canvas canvas, Box glass, Z88 z88) {
    if (!z88.isDisplayOn()) {
      canvas.fill(glass, 6, Theme.WELL);
      canvas.text(
          glass, "Off. Press both Shifts to turn it on", Theme.LABEL.sized(16), Align.CENTRE);
      return;
    }
    canvas.fill(glass, 6, LIT);
    Box inside = glass.inset(16, 8);
    double advance = canvas.width("M", INK);
    int rows = (int) (inside.height() / LINE_HEIGHT);
    List<String> lines = fold(z88.typedText(), (int) (inside.width() / advance) - 1);
    lines = lines.subList(Math.max(0, lines.size() - rows), lines.size());
    Box rest = inside;
    for (int i = 0; i < lines.size(); i++) {
      rest = canvas.text(inside.row(i, rows), lines.get(i), INK);
    }
    canvas.fill(rest.takeLeft(advance).centred(advance - 2, 20), 0, INK.colour());
  }

  private static List<String> fold(String text, int columns) {
    List<String> lines = new ArrayList<>();
    for (String line : Splitter.on('\n').split(text.replace("\t", "    "))) {
      lines.addAll(Splitter.fixedLength(columns).splitToList(line));
    }
    return lines;
  }
}
