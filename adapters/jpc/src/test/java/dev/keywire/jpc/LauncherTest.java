package dev.keywire.jpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class LauncherTest {
  private static double temperature(String text) {
    return Launcher.parts(new String[] {"-thermometer", text}).build().workbench().temperature();
  }

  @Test
  void theTemperatureIsInCelsiusAsPeopleWriteIt() {
    assertThat(temperature("21,5°C")).isEqualTo(21.5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> temperature("70F"))
        .withMessageContaining("Celsius");
  }
}
