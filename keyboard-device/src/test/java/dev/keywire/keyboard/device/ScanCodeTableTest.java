package dev.keywire.keyboard.device;

import static dev.keywire.keyboard.KeyboardModel.ELAN_EM83053;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every row of {@code spec/scancodes.csv}, pressed, held and released over the wire. */
class ScanCodeTableTest {
  /** Past the default delay and one period, but not two. */
  private static final int TWO_REPEATS_MILLIS = 590;

  private record Row(String name, List<String> makes, String set3Type, String rule) {
    Key key() {
      return Key.parse(name);
    }

    String make(int set) {
      return makes.get(set - 1);
    }

    boolean isMakeOnly(int set) {
      return rule.equals("make-only") || (rule.equals("pause") && set != 3);
    }

    /** The break code by the rule of AN-734's "Code Sets". */
    String breakCode(int set) {
      String make = make(set);
      if (make.isEmpty() || isMakeOnly(set)) {
        return "";
      }
      String prefix = make.substring(0, make.length() - 2);
      int code = Integer.parseInt(make.substring(prefix.length()), 16);
      return prefix + (set == 1 ? "%02X".formatted(code | 0x80) : "F0 %02X".formatted(code));
    }

    String twoRepeats(int set) {
      return isMakeOnly(set) ? "" : (make(set) + " " + make(set)).strip();
    }
  }

  private static List<Row> rows(KeyboardModel model) throws IOException {
    return Files.readAllLines(Outside.resource("scancodes.csv")).stream()
        .skip(1)
        .map(Splitter.on(',')::splitToList)
        .map(cells -> new Row(cells.get(0), cells.subList(2, 5), cells.get(5), cells.get(6)))
        .filter(row -> model.has(row.key()))
        .toList();
  }

  /** Print Screen is never without fake shifts or a modifier, so {@link FakeShiftTest} has it. */
  private static void walkSet1Or2(Bench bench, KeyboardModel model, int set) throws IOException {
    for (Row row : rows(model)) {
      if (row.key() != Key.PRINT_SCREEN) {
        assertKey(bench, row, row.make(set), row.twoRepeats(set), row.breakCode(set));
      }
    }
  }

  private static void assertKey(Bench bench, Row row, String make, String repeats, String end) {
    assertThat(bench.down(row.name())).as("make of %s", row.name()).isEqualTo(make);
    assertThat(bench.waitMillis(TWO_REPEATS_MILLIS))
        .as("repeats of %s", row.name())
        .isEqualTo(repeats);
    assertThat(bench.up(row.name())).as("break of %s", row.name()).isEqualTo(end);
  }

  @Test
  void theElanHasEveryRowAndThreeKeysOfItsOwn() throws IOException {
    assertThat(rows(ELAN_EM83053)).hasSize(135).hasSize(ELAN_EM83053.keys().size() - 3);
    assertThat(rows(ELAN_EM83053)).allMatch(row -> row.key().code().equals(row.name()));
  }

  @OnEnhanced
  void set1(KeyboardModel model) throws IOException {
    walkSet1Or2(Bench.of(model).inSet(1), model, 1);
  }

  @OnAt
  void set2IsTheDefault(KeyboardModel model) throws IOException {
    walkSet1Or2(Bench.of(model), model, 2);
  }

  @OnEnhanced
  void set3WithItsDefaultTypes(KeyboardModel model) throws IOException {
    Bench bench = Bench.of(model).inSet(3);
    for (Row row : rows(model)) {
      String repeats = row.set3Type().equals("typematic") ? row.twoRepeats(3) : "";
      String end = row.set3Type().equals("make-break") ? row.breakCode(3) : "";
      assertKey(bench, row, row.make(3), repeats, end);
    }
  }

  @OnEnhanced
  void set3WithEveryKeyRepeatingAndBreaking(KeyboardModel model) throws IOException {
    Bench bench = Bench.of(model).inSet(3);
    bench.send("FA");
    for (Row row : rows(model)) {
      assertKey(bench, row, row.make(3), row.twoRepeats(3), row.breakCode(3));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MODEL_F_XT", "MODEL_M", "ZILOG_Z8602", "NATIONAL_COP8"})
  void set1OnAnXt(KeyboardModel model) throws IOException {
    Bench bench = Bench.onXt(model);
    for (Row row : rows(model)) {
      if (row.key() != Key.PRINT_SCREEN) {
        assertThat(bench.down(row.name())).as(row.name()).isEqualTo(row.make(1));
        assertThat(bench.up(row.name())).as(row.name()).isEqualTo(row.breakCode(1));
      }
    }
  }

  @Test
  void eachSet1CodeNamesItsKey() throws IOException {
    for (Row row : rows(ELAN_EM83053)) {
      String digits = row.make(1).replace(" ", "");
      int code = Integer.parseInt(digits.substring(0, Math.min(6, digits.length())), 16);
      Key expected = row.key() == Key.INTL_HASH ? Key.BACKSLASH : row.key();
      assertThat(Key.fromSet1(code)).as(row.name()).contains(expected);
    }
  }
}
