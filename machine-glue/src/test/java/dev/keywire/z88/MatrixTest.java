package dev.keywire.z88;

import static dev.keywire.blink.Z88Key.HELP;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.blink.Z88Key.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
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
  private final Log log = new Log(Z88.builder());
  private final Z88 z88 = log.z88;

  private int read(int highByte) {
    return z88.readPort(highByte << 8 | 0xB2);
  }

  @Test
  void everyKeyIsAtItsPlaceInTheFactSheet() throws IOException {
    assertMatchesTable(Outside.shared("spec/z88.md"));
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
    log.close(key);
    for (int highByte = 0; highByte <= 0xFF; highByte++) {
      boolean driven = (highByte | ownHighByte) == ownHighByte;
      assertThat(read(highByte)).as(key.legend()).isEqualTo(driven ? 0xFF ^ (1 << dataLine) : 0xFF);
    }
    log.open(key);
  }

  @Test
  void severalLinesCombineByAnd() {
    log.close(Z88Key.ESCAPE, Z88Key.DIGIT_8);
    assertThat(List.of(read(0x7F), read(0xFE), read(0x7E), read(0x00), read(0x81), read(0xFF)))
        .containsExactly(0xDF, 0xFE, 0xDE, 0xDE, 0xFF, 0xFF);
  }

  @Test
  void bothShiftsAndSquareAlsoReadAsHelp() {
    log.close(SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(read(0xBF)).isEqualTo(0xBF);
    assertThat(z88.isGhost(HELP)).isFalse();
    log.close(SQUARE);
    assertThat(read(0xBF)).isEqualTo(0x3F);
    assertThat(z88.isGhost(HELP)).isTrue();
    assertThat(z88.isClosed(HELP)).isFalse();
    assertThat(z88.isGhost(SQUARE)).isFalse();
  }

  @Test
  void otherPortsAreNotOurs() {
    log.close(Z88Key.ESCAPE);
    assertThat(z88.readPort(0x00B3)).isEqualTo(0xFF);
  }
}
