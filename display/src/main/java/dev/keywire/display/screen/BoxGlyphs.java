package dev.keywire.display.screen;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.keywire.display.ui.Box;
import java.util.List;

/**
 * Code page 437's line and block characters as rectangles. A font's own do not meet their
 * neighbours at every size; these reach the cell's edges exactly.
 */
final class BoxGlyphs {
  /** Each character, then how many lines leave it upwards, rightwards, downwards and leftwards. */
  private static final String ARMS =
      """
      │1010 ─0101 ┌0110 ┐0011 └1100 ┘1001 ├1110 ┤1011 ┬0111 ┴1101 ┼1111
      ║2020 ═0202 ╔0220 ╗0022 ╚2200 ╝2002 ╠2220 ╣2022 ╦0222 ╩2202 ╬2222
      ╒0210 ╕0012 ╘1200 ╛1002 ╞1210 ╡1012 ╤0212 ╧1202 ╪1212
      ╓0120 ╖0021 ╙2100 ╜2001 ╟2120 ╢2021 ╥0121 ╨2101 ╫2121
      """;

  /** A cell is five bands each way: three narrow ones for the lines, between two that stretch. */
  private static final int BANDS = 5;

  private static final int MIDDLE = 2;

  private final ImmutableMap<Character, ImmutableList<Box>> glyphs;

  /** Makes the glyphs for a cell of this many pixels. */
  BoxGlyphs(int width, int height) {
    int line = Math.max(1, (width + 2) / 8);
    int[] across = bandEdges(width, line);
    int[] down = bandEdges(height, line);
    ImmutableMap.Builder<Character, ImmutableList<Box>> all = ImmutableMap.builder();
    for (String entry : ARMS.strip().split("\\s", -1)) {
      all.put(entry.charAt(0), rectangles(bands(entry.substring(1)), across, down));
    }
    Box cell = new Box(0, 0, width, height);
    int halfWidth = width / 2;
    int halfHeight = height / 2;
    "█▓▒░".chars().forEach(block -> all.put((char) block, ImmutableList.of(cell)));
    all.put('▀', ImmutableList.of(cell.takeTop(halfHeight)));
    all.put('▄', ImmutableList.of(cell.dropTop(halfHeight)));
    all.put('▌', ImmutableList.of(cell.takeLeft(halfWidth)));
    all.put('▐', ImmutableList.of(cell.dropLeft(halfWidth)));
    glyphs = all.buildOrThrow();
  }

  /** A character's rectangles within its cell; none if it is the font's to draw. */
  List<Box> of(char character) {
    return glyphs.getOrDefault(character, ImmutableList.of());
  }

  /** How much of the foreground colour a character's rectangles take. */
  static double density(char character) {
    return switch (character) {
      case '░' -> 0.25;
      case '▒' -> 0.5;
      case '▓' -> 0.75;
      default -> 1;
    };
  }

  private static int[] bandEdges(int size, int line) {
    int first = (size - 3 * line) / 2;
    return new int[] {0, first, first + line, first + 2 * line, first + 3 * line, size};
  }

  private static boolean[][] bands(String arms) {
    boolean[][] ink = new boolean[BANDS][BANDS];
    // A double line is a thick one with its middle taken out, which opens the corners too.
    for (int side = 0; side < 4; side++) {
      if (lines(arms, side) == 2) {
        boolean meetsDouble = lines(arms, side + 1) == 2 || lines(arms, side + 3) == 2;
        for (int offset = -1; offset <= 1; offset++) {
          mark(ink, side, offset, meetsDouble ? MIDDLE + 1 : MIDDLE, true);
        }
      }
    }
    for (int side = 0; side < 4; side++) {
      if (lines(arms, side) == 2) {
        mark(ink, side, 0, MIDDLE, false);
      }
    }
    for (int side = 0; side < 4; side++) {
      if (lines(arms, side) == 1) {
        mark(ink, side, 0, singleReach(arms, side), true);
      }
    }
    return ink;
  }

  /** A single line that ends at a double one stops at the near rail, or closes a corner. */
  private static int singleReach(String arms, int side) {
    int doubles = lines(arms, side + 1) / 2 + lines(arms, side + 3) / 2;
    if (doubles == 0 || lines(arms, side + 2) != 0) {
      return MIDDLE;
    }
    return doubles == 2 ? MIDDLE - 1 : MIDDLE + 1;
  }

  private static int lines(String arms, int side) {
    return arms.charAt(side % 4) - '0';
  }

  private static void mark(boolean[][] ink, int side, int offset, int reach, boolean value) {
    for (int depth = 0; depth <= reach; depth++) {
      int along = side == 0 || side == 3 ? depth : BANDS - 1 - depth;
      if (side % 2 == 0) {
        ink[along][MIDDLE + offset] = value;
      } else {
        ink[MIDDLE + offset][along] = value;
      }
    }
  }

  private static ImmutableList<Box> rectangles(boolean[][] ink, int[] across, int[] down) {
    ImmutableList.Builder<Box> boxes = ImmutableList.builder();
    for (int row = 0; row < BANDS; row++) {
      int start = 0;
      for (int column = 0; column <= BANDS; column++) {
        if (column == BANDS || !ink[row][column]) {
          if (column > start) {
            boxes.add(Box.between(across[start], down[row], across[column], down[row + 1]));
          }
          start = column + 1;
        }
      }
    }
    return boxes.build();
  }
}
