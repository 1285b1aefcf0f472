package dev.keywire.keyboard.device;

import static dev.keywire.keyboard.KeyboardModel.ELAN_EM83053;
import static dev.keywire.keyboard.KeyboardModel.MODEL_F_AT;
import static dev.keywire.keyboard.KeyboardModel.MODEL_M;
import static dev.keywire.keyboard.KeyboardModel.NATIONAL_COP8;
import static dev.keywire.keyboard.KeyboardModel.ZILOG_Z8602;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.KeyboardModel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sequences that depend on Shift, Ctrl, Alt and Num Lock, from the EM83053's tables. */
class FakeShiftTest {
  private static final List<KeyboardModel> MODELS =
      List.of(MODEL_M, ZILOG_Z8602, ELAN_EM83053, NATIONAL_COP8);

  private static Bench bench(KeyboardModel model, int set, boolean numLock, String held) {
    Bench bench = Bench.of(model).inSet(set);
    bench.send(numLock ? "ED 02" : "ED 05");
    bench.down(held);
    return bench;
  }

  private static void assertOnEveryModel(
      int set, boolean numLock, String held, String key, String make, String end) {
    for (KeyboardModel model : MODELS) {
      Bench bench = bench(model, set, numLock, held);
      assertThat(bench.down(key)).as("%s with %s on %s", key, held, model).isEqualTo(make);
      assertThat(bench.up(key)).as("%s with %s on %s", key, held, model).isEqualTo(end);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Insert, 52, D2, 70", "Delete, 53, D3, 71", "Left, 4B, CB, 6B", "Home, 47, C7, 6C",
    "End, 4F, CF, 69", "Up, 48, C8, 75", "Down, 50, D0, 72", "PageUp, 49, C9, 7D",
    "PageDown, 51, D1, 7A", "Right, 4D, CD, 74"
  })
  void navigationKeys(String key, String make1, String break1, String code2) {
    String make = "E0 " + make1;
    String end = "E0 " + break1;
    assertOnEveryModel(1, true, "lshift", key, make, end);
    assertOnEveryModel(1, true, "", key, "E0 2A " + make, end + " E0 AA");
    assertOnEveryModel(1, false, "lshift", key, "E0 AA " + make, end + " E0 2A");
    assertOnEveryModel(1, false, "rshift", key, "E0 B6 " + make, end + " E0 36");

    make = "E0 " + code2;
    end = "E0 F0 " + code2;
    assertOnEveryModel(2, true, "rshift", key, make, end);
    assertOnEveryModel(2, true, "", key, "E0 12 " + make, end + " E0 F0 12");
    assertOnEveryModel(2, false, "lshift", key, "E0 F0 12 " + make, end + " E0 12");
    assertOnEveryModel(2, false, "rshift", key, "E0 F0 59 " + make, end + " E0 59");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | false | lshift rshift | Home     | E0 AA E0 B6 E0 47       | E0 C7 E0 2A E0 36
          2 | false | lshift rshift | Home     | E0 F0 12 E0 F0 59 E0 6C | E0 F0 6C E0 12 E0 59
          1 | false | lshift        | KpDivide | E0 AA E0 35             | E0 B5 E0 2A
          2 | false | lshift        | KpDivide | E0 F0 12 E0 4A          | E0 F0 4A E0 12
          2 | true  | rshift        | KpDivide | E0 F0 59 E0 4A          | E0 F0 4A E0 59
          2 | true  | ''            | KpDivide | E0 4A                   | E0 F0 4A
          2 | true  | lshift        | Kp8      | 75                      | F0 75
          1 | false | ''            | Print    | E0 2A E0 37             | E0 B7 E0 AA
          1 | false | lshift        | Print    | E0 37                   | E0 B7
          1 | false | rctrl         | Print    | E0 37                   | E0 B7
          1 | false | lalt          | Print    | 54                      | D4
          2 | false | ''            | Print    | E0 12 E0 7C             | E0 F0 7C E0 F0 12
          2 | true  | ''            | Print    | E0 12 E0 7C             | E0 F0 7C E0 F0 12
          2 | false | rshift        | Print    | E0 7C                   | E0 F0 7C
          2 | false | lctrl         | Print    | E0 7C                   | E0 F0 7C
          2 | false | ralt          | Print    | 84                      | F0 84
          1 | false | lctrl         | Pause    | E0 46 E0 C6             | ''
          2 | false | rctrl         | Pause    | E0 7E E0 F0 7E          | ''
          2 | false | lshift        | Pause    | E1 14 77 E1 F0 14 F0 77 | ''
          3 | true  | ''            | Home     | 6E                      | ''
          3 | false | lshift        | KpDivide | 77                      | ''
          3 | false | lalt          | Print    | 57                      | ''
          3 | false | lctrl         | Pause    | 62                      | ''
          """)
  void otherCases(int set, boolean numLock, String held, String key, String make, String end) {
    assertOnEveryModel(set, numLock, held, key, make, end);
  }

  @OnEnhanced
  void aReleasedModifierNoLongerCounts(KeyboardModel model) {
    Bench bench = Bench.of(model);
    bench.tap("lshift rshift lctrl rctrl lalt ralt");
    assertThat(bench.tap("print")).isEqualTo("E0 12 E0 7C E0 F0 7C E0 F0 12");
  }

  @OnEnhanced
  void sysRqBreaksAsSysRqThoughAltWentUpFirst(KeyboardModel model) {
    Bench bench = bench(model, 2, false, "alt print");
    assertThat(bench.up("alt print")).isEqualTo("F0 11 F0 84");
  }

  @OnEnhanced
  void aFakeShiftIsUndoneThoughNumLockWentOffMeanwhile(KeyboardModel model) {
    Bench bench = bench(model, 2, true, "home");
    bench.send("ED 00");
    assertThat(bench.up("home")).isEqualTo("E0 F0 6C E0 F0 12");
  }

  @ParameterizedTest
  @CsvSource({"MODEL_M, F0 12 E0 F0 6C", "ZILOG_Z8602, F0 12 E0 F0 6C E0 12"})
  void onlyZilogRestoresAShiftThatHasGoneUp(KeyboardModel model, String expected) {
    assertThat(bench(model, 2, false, "shift home").up("shift home")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"MODEL_M, E0 6C", "ZILOG_Z8602, E0 12 E0 6C"})
  void onlyZilogRepeatsTheFakeShift(KeyboardModel model, String expected) {
    assertThat(bench(model, 2, true, "home").waitMillis(500)).isEqualTo(expected);
  }

  @Test
  void theEightyFourKeyBoardHasSysRqAndNoPrefixes() {
    Bench bench = Bench.of(MODEL_F_AT);
    bench.send("ED 02");
    assertThat(bench.tap("sysrq up rctrl KpEnter F11 pause"))
        .isEqualTo("84 F0 84 75 F0 75 14 F0 14 5A F0 5A");
  }
}
