package dev.keywire.display.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.keywire.Keywire;
import dev.keywire.Timing;
import dev.keywire.bus.Nanos;
import dev.keywire.display.Guest;
import dev.keywire.display.Stage;
import dev.keywire.display.ui.Box;
import dev.keywire.display.ui.Canvas;
import dev.keywire.display.ui.Face;
import dev.keywire.display.ui.Pointer;
import dev.keywire.display.ui.Shape;
import dev.keywire.dos.DosPc;
import dev.keywire.dos.Screen;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScreenViewTest {
  /** Stores a yellow A on blue, then a blinking brown B on black, and spins. */
  private static final String TWO_CELLS = Guest.TO_SCREEN + "B8411E AB B84286 AB EBFE";

  /** The screen at nine by sixteen pixels to the cell. */
  private static List<Shape> draw(String code, int phase) {
    DosPc pc = new DosPc(Keywire.builder().timing(Timing.FAST), Guest.com(code));
    pc.runUntilStarted();
    pc.runUntil(pc.now() + Nanos.millis(50));
    Canvas canvas = new Canvas(Stage.FONTS, Canvas.WIDTH, Canvas.HEIGHT, new Pointer());
    new ScreenView(canvas, new Box(0, 0, 720, 400), pc.screen(), phase * ScreenView.CURSOR_PHASE)
        .draw();
    return canvas.shapes();
  }

  @Test
  void everyCharacterOfCodePage437HasAGlyph() {
    BoxGlyphs boxes = new BoxGlyphs(9, 16);
    assertThat(IntStream.range(0, 256).mapToObj(Screen::toUnicode))
        .allMatch(glyph -> !boxes.of(glyph).isEmpty() || Stage.FONTS.hasGlyph(Face.MONO, glyph));
  }

  @Test
  void cellsHaveTheAdaptersColours() {
    List<Shape> picture = draw(TWO_CELLS, 0);
    assertThat(picture).contains(new Shape.Fill(new Box(0, 0, 9, 16), 0, 0xFF0000AA));
    assertThat(Stage.textsIn(picture))
        .extracting(Shape.Text::text, Shape.Text::x, Shape.Text::colour)
        .containsExactly(tuple("A", 0, 0xFFFFFF55), tuple("B", 9, 0xFFAA5500));
  }

  @Test
  void theCursorBlinksTwiceAsFastAsText() {
    Shape cursor = new Shape.Fill(new Box(0, 12, 9, 4), 0, 0xFFFFFF55);
    for (int phase = 0; phase < 4; phase++) {
      List<Shape> picture = draw(TWO_CELLS, phase);
      assertThat(picture.contains(cursor)).isEqualTo(phase % 2 == 0);
      assertThat(Stage.textsIn(picture)).hasSize(phase < 2 ? 2 : 1);
    }
  }

  @Test
  void aFullRowOfTextEndsAtTheLastCell() {
    List<Shape> picture = draw(Guest.TO_SCREEN + "B85707 B95000 F3AB EBFE", 1);
    assertThat(Stage.textsIn(picture)).extracting(Shape.Text::width).containsExactly(720);
  }
}
