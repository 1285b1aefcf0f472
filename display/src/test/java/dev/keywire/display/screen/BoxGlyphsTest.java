package dev.keywire.display.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.display.ui.Box;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxGlyphsTest {
  private static boolean inked(List<Box> glyph, int x, int y) {
    return glyph.stream().anyMatch(box -> box.contains(x, y));
  }

  private static String pixels(int count, IntPredicate isInked) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < count; i++) {
      line.append(isInked.test(i) ? '#' : '.');
    }
    return line.toString();
  }

  /** The plain line that a Unicode name says must be able to join this side. */
  private static char neighbour(char character, String side, String axis, String singleAndDouble) {
    String name = Character.getName(character);
    for (String clause : name.split(" AND ", -1)) {
      if ((" " + clause).contains(side) || clause.contains(axis)) {
        boolean isDouble = clause.contains("DOUBLE") || name.startsWith("BOX DRAWINGS DOUBLE");
        return singleAndDouble.charAt(isDouble ? 1 : 0);
      }
    }
    return ' ';
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 8, 11, 16, 21})
  void everyLineCharacterJoinsTheNeighboursThatItsUnicodeNameSays(int width) {
    int height = 2 * width;
    BoxGlyphs glyphs = new BoxGlyphs(width, height);
    for (int code = 0xB3; code <= 0xDA; code++) {
      char character = new String(new byte[] {(byte) code}, Charset.forName("IBM437")).charAt(0);
      List<Box> own = glyphs.of(character);
      List<Box> above = glyphs.of(neighbour(character, " UP", "VERTICAL", "│║"));
      List<Box> below = glyphs.of(neighbour(character, " DOWN", "VERTICAL", "│║"));
      List<Box> left = glyphs.of(neighbour(character, " LEFT", "HORIZONTAL", "─═"));
      List<Box> right = glyphs.of(neighbour(character, "RIGHT", "HORIZONTAL", "─═"));
      assertThat(
              List.of(
                  pixels(width, x -> inked(own, x, 0)),
                  pixels(width, x -> inked(own, x, height - 1)),
                  pixels(height, y -> inked(own, 0, y)),
                  pixels(height, y -> inked(own, width - 1, y))))
          .as("%s", character)
          .anyMatch(edge -> edge.contains("#"))
          .containsExactly(
              pixels(width, x -> inked(above, x, height - 1)),
              pixels(width, x -> inked(below, x, 0)),
              pixels(height, y -> inked(left, width - 1, y)),
              pixels(height, y -> inked(right, 0, y)));
    }
  }

  @Test
  void doubleLinesAreOpenWhereTheyMeet() {
    BoxGlyphs glyphs = new BoxGlyphs(5, 5);
    String row = "╔╬╡╟╕";
    StringBuilder picture = new StringBuilder();
    for (int line = 0; line < 5; line++) {
      int y = line;
      picture.append(pixels(30, x -> inked(glyphs.of(row.charAt(x / 6)), x % 6, y))).append('\n');
    }
    assertThat(picture.toString())
        .isEqualTo(
            """
            .......#.#....#....#.#........
            .####.##.##.###....#.#..###...
            .#............#....#.##...#...
            .#.##.##.##.###....#.#..###...
            .#.#...#.#....#....#.#....#...
            """);
  }
}
