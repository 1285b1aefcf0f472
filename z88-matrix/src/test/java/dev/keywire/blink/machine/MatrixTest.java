package dev.keywire.blink.machine;

import static dev.keywire.blink.Z88Key.HELP;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.blink.Z88Key.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.keywire.blink.ComaRule;
import dev.keywire.blink.Z88Key;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MatrixTest {
  private final Rig rig = new Rig(ComaRule.BOTH_LINES);
  private final Blink blink = rig.blink;

  private int read(int highByte) {
    return blink.readPort(highByte << 8 | 0xB2);
  }

  @Test
  void everyKeyIsAtItsPlaceInTheSources() throws IOException {
    assertMatchesTable(Outside.resource("z88-matrix.md"));
  }

  @Test
  void everyKeyIsAtItsPlaceInTheManual() throws IOException {
    assertMatchesTable(Outside.projectRoot().resolve("docs/z88.md"));
  }

  private void assertMatchesTable(Path page) throws IOException {
    Set<Z88Key> seen = EnumSet.noneOf(Z88Key.class);
    for (String row : Files.readAllLines(page)) {
      if (row.matches("\\| A\\d+ \\|.*")) {
        List<String> cells = Splitter.on('|').trimResults().splitToList(row.replace("\\\\", "\\"));
        for (int dataLine = 0; dataLine < 8; dataLine++) {
          String legend = cells.get(10 - dataLine);
          Z88Key key = Z88Key.parse(legend);
          assertThat(key.legend()).isEqualTo(legend);
          assertAnswersOnly(key, Integer.parseInt(cells.get(2), 16), dataLine);
          seen.add(key);
        }
      }
    }
    assertThat(seen).hasSize(64);
  }

  private void assertAnswersOnly(Z88Key key, int ownHighByte, int dataLine) {
    rig.close(key);
    for (int highByte = 0; highByte <= 0xFF; highByte++) {
      boolean driven = (highByte | ownHighByte) == ownHighByte;
      assertThat(read(highByte)).as(key.legend()).isEqualTo(driven ? 0xFF ^ (1 << dataLine) : 0xFF);
    }
    rig.open(key);
  }

  @Test
  void severalLinesCombineByAnd() {
    rig.close(Z88Key.ESCAPE, Z88Key.DIGIT_8);
    assertThat(List.of(read(0x7F), read(0xFE), read(0x7E), read(0x00), read(0x81), read(0xFF)))
        .containsExactly(0xDF, 0xFE, 0xDE, 0xDE, 0xFF, 0xFF);
  }

  @Test
  void bothShiftsAndSquareAlsoReadAsHelp() {
    rig.close(SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(read(0xBF)).isEqualTo(0xBF);
    assertThat(rig.matrix.isGhost(HELP)).isFalse();
    rig.close(SQUARE);
    assertThat(read(0xBF)).isEqualTo(0x3F);
    assertThat(rig.matrix.isGhost(HELP)).isTrue();
    assertThat(rig.matrix.isClosed(HELP)).isFalse();
    assertThat(rig.matrix.isGhost(SQUARE)).isFalse();
  }

  @Test
  void otherPortsAreNotOurs() {
    rig.close(Z88Key.ESCAPE);
    assertThat(blink.readPort(0x00B3)).isEqualTo(0xFF);
  }
}
