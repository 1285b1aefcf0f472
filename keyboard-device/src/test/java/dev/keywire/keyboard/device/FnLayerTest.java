package dev.keywire.keyboard.device;

import static dev.keywire.keyboard.KeyboardModel.ELAN_EM83053;
import static dev.keywire.keyboard.KeyboardModel.MODEL_M;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The EM83053's "Turbo Function" and "Internal-Multikey Function" tables. */
class FnLayerTest {
  private final Bench bench = Bench.of(ELAN_EM83053);

  private String withFn(String key) {
    return bench.down("fn") + bench.tap(key) + bench.up("fn");
  }

  @ParameterizedTest
  @CsvSource({"F1, 2.1", "F2, 4.2", "F3, 7.2", "F4, 16.3", "F5, 21", "F6, 30", "F7, 46"})
  void turboRates(String key, double perSecond) {
    assertThat(withFn(key)).isEmpty();
    Bench.Repeat repeat = bench.measureRepeat("a");
    assertThat(repeat.perSecond()).isCloseTo(perSecond, within(0.01));
    assertThat(repeat.delayMillis()).isCloseTo(500, within(2.0));
  }

  @Test
  void theHostCanOverrideATurboRate() {
    withFn("F7");
    bench.send("F3 2C");
    assertThat(bench.measureRepeat("a").perSecond()).isCloseTo(10, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "Kp2, 21",
    "Kp3, 34",
    "Kp4, 15",
    "Kp5, 50",
    "Kp6, 4D",
    "Kp7, 23",
    "Kp8, 32",
    "Kp9, 3B",
    "KpEnter, 3A",
    "KpAdd, 48",
    "KpSubtract, 18",
    "KpDecimal, 10",
    "Right, 30",
    "Left, 38",
    "Down, 28",
    "Up, 20",
    "Kp0, 40",
    "Kp1, 2B"
  })
  void mediaKeys(String key, String code) {
    String expected = "E0 " + code + " E0 F0 " + code;
    assertThat(withFn(key)).isEqualTo(expected);
    assertThat(bench.down("mode") + bench.tap(key) + bench.up("mode")).isEqualTo(expected);
    assertThat(bench.tap(key)).isNotEqualTo(expected);
  }

  @Test
  void aKeyBreaksAsItWasMadeWhateverFnDoesMeanwhile() {
    assertThat(bench.down("fn Kp8") + " " + bench.up("fn Kp8")).isEqualTo("E0 32 E0 F0 32");
    assertThat(bench.down("Kp8 fn") + " " + bench.up("Kp8 fn")).isEqualTo("75 F0 75");
  }

  @Test
  void otherKeysPassThrough() {
    assertThat(withFn("a")).isEqualTo("1C F0 1C");
  }

  @Test
  void theEuroIsTypedAsAltAnd0128() {
    String expected = "11 70 F0 70 69 F0 69 72 F0 72 75 F0 75 F0 11";
    assertThat(bench.tap("euro")).isEqualTo(expected);
    assertThat(withFn("e")).isEqualTo(expected);
  }

  @Test
  void theKeyLockSilencesNewKeysButSticksNone() {
    bench.down("shift");
    assertThat(withFn("F11") + bench.tap("a F11") + withFn("Kp8") + bench.waitMillis(1000))
        .isEmpty();
    assertThat(bench.up("shift")).isEqualTo("F0 12");
    assertThat(bench.send("EE")).isEqualTo("EE");
    assertThat(withFn("F11") + bench.tap("a")).isEqualTo("1C F0 1C");
  }

  @ParameterizedTest
  @ValueSource(strings = {"F6", "FF"})
  void theHostCanUndoTheKeyLock(String command) {
    withFn("F11");
    bench.send(command);
    bench.waitMillis(500);
    assertThat(bench.tap("a")).isEqualTo("1C F0 1C");
  }

  @Test
  void otherBoardsIgnoreTheExtraKeys() {
    Bench modelM = Bench.of(MODEL_M);
    assertThat(modelM.down("fn") + modelM.tap("win mute euro Kp8")).isEqualTo("75 F0 75");
  }

  @ParameterizedTest
  @CsvSource({"fn", "mode"})
  void theLayerLastsForJustAsLongAsItsKeyIsDown(String layerKey) {
    bench.down(layerKey);
    assertThat(bench.tap("Kp2 Kp2")).isEqualTo("E0 21 E0 F0 21 E0 21 E0 F0 21");
    bench.up(layerKey);
    assertThat(bench.tap("Kp2")).isEqualTo("72 F0 72");
  }
}
