package dev.keywire.display.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeLabelsTest {
  @ParameterizedTest
  @CsvSource({
    "412300, 412 µs",
    "999700, 1 ms",
    "1240000, 1.2 ms",
    "20000000, 20 ms",
    "749800000, 750 ms",
    "3600000000000, 3600 s"
  })
  void isBrief(long nanos, String text) {
    assertThat(TimeLabels.brief(nanos)).isEqualTo(text);
  }
}
