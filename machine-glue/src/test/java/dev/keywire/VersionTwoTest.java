package dev.keywire;

import static dev.keywire.Driver.MS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import dev.keywire.testing.TestFirmware;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Snapshots of format version 2, which added the board's settings and the ROM.
 *
 * <p>Each was saved from a booted start while "ab" was being typed, in the middle of the first
 * frame.
 */
class VersionTwoTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          XT  | xt, model-f-xt, authentic timing, switches 6D, booted
          AT  | at, model-m, authentic timing, input port FF, booted
          PS2 | ps2, model-m, authentic timing, wheel mouse, input port BF, booted
          AMI | ami, model-m, authentic timing, wheel mouse, input port EF, at mode, booted
          """)
  void goesOnFromTheMiddleOfAFrame(Machine machine, String configuration) throws IOException {
    Driver pc = new Driver(Keywire.builder().machine(machine));
    String file = "version-2/" + machine.id() + ".kws";

    pc.keywire.restore(Resources.toByteArray(Resources.getResource(getClass(), file)));

    assertThat(pc.keywire.configuration()).hasToString(configuration);
    assertThat(pc.keywire.now()).isBetween(MS, 50 * MS);
    assertThat(pc.readAll()).isEqualTo("1E 9E 30 B0");
  }

  @Test
  void superioTakesOverFromPs2() throws IOException {
    Driver pc = new Driver(Keywire.builder().machine(Machine.SUPERIO));

    pc.keywire.restore(
        Resources.toByteArray(Resources.getResource(getClass(), "version-2/ps2.kws")));

    assertThat(pc.keywire.configuration())
        .hasToString("superio, generic, authentic timing, wheel mouse, input port BF, any-guest");
    assertThat(pc.readAll()).isEqualTo("1E 9E 30 B0");
  }

  @Test
  void soDoesOneOfARom() throws IOException {
    Driver pc = new Driver(Keywire.builder().controllerRom(TestFirmware.controller()));

    pc.keywire.restore(
        Resources.toByteArray(Resources.getResource(getClass(), "version-2/rom.kws")));

    assertThat(pc.readAll()).isEqualTo("1C F0 1C 32 F0 32");
  }
}
