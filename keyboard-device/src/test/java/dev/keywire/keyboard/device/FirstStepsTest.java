package dev.keywire.keyboard.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.KeyboardModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every BIOS does first, on every model. */
class FirstStepsTest {
  @ParameterizedTest
  @CsvSource({
    "MODEL_M, FA AB 83",
    "MODEL_F_AT, FA",
    "ZILOG_Z8602, FA AB 83",
    "ELAN_EM83053, FA AB 83",
    "NATIONAL_COP8, FA AB 83"
  })
  void onAnAt(KeyboardModel model, String identity) {
    Bench bench = new Bench(model, false, false);
    bench.keyboard.powerOn();
    assertThat(bench.waitMillis(2500)).isEqualTo("AA");
    assertThat(bench.reset()).isEqualTo("FA AA");
    assertThat(bench.send("EE")).isEqualTo("EE");
    assertThat(bench.send("F2")).isEqualTo(identity);
    assertThat(bench.tap("a")).isEqualTo("1C F0 1C");
    assertThat(bench.isIdle()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"MODEL_F_XT, ''", "MODEL_M, AA", "ZILOG_Z8602, AA", "NATIONAL_COP8, AA"})
  void onAnXt(KeyboardModel model, String atPowerOn) {
    Bench bench = new Bench(model, true, false);
    bench.keyboard.powerOn();
    assertThat(bench.waitMillis(2500)).isEqualTo(atPowerOn);
    assertThat(bench.reset()).isEqualTo("AA");
    assertThat(bench.tap("a")).isEqualTo("1E 9E");
    assertThat(bench.isIdle()).isTrue();
  }
}
