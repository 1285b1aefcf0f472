package dev.keywire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import dev.keywire.testing.TestFirmware;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerRomTest {
  private static final String SCRIPT = "boot\ntap a\nread";

  @TempDir private Path folder;
  private Path rom;

  @BeforeEach
  void writeRom() throws IOException {
    rom = Files.write(folder.resolve("own.bin"), TestFirmware.controller());
  }

  @Test
  void aScriptRunsOnIt() {
    Outcome outcome = Outcome.withInput(SCRIPT, "script", "-", "--controller-rom", rom.toString());

    assertThat(outcome.out().lines().findFirst().orElseThrow()).matches(".*, ROM [0-9a-f]{8}");
    assertThat(outcome.out()).contains("in  60  1C", "in  60  F0");
  }

  @Test
  void inAComparisonItStandsBesideEachModelThatItFits() {
    Outcome outcome = compare("--machine=xt,at", "--controller-rom=" + rom);

    assertThat(outcome.out())
        .containsPattern("xt/model-f-xt, at/model-m +at\\+own.bin/model-m")
        .containsPattern("1E 9E .*1C F0 1C");
  }

  @Test
  void twoOfOneNameAreToldApart() throws IOException {
    Path other = Files.createDirectory(folder.resolve("new")).resolve("own.bin");
    Files.copy(rom, other);

    Outcome outcome =
        compare("--format=json", "--controller-rom=" + rom, "--controller-rom=" + other);

    assertThat(outcome.out()).contains("at+" + rom + "/model-m", "at+" + other + "/model-m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          script  | at  | 4096    | own.bin: a controller's ROM has 2048 bytes, or 1024 for an 8041, not 4096
          compare | at  | 0       | own.bin: a controller's ROM has 2048 bytes, or 1024 for an 8041, not 0
          script  | at  | 2000000 | own.bin: a ROM has a few thousand bytes, and this has over a million
          script  | xt  | 2048    | xt has no socket for a controller ROM
          compare | ami | 2048    | --controller-rom needs at, ps2 or superio
          """)
  void isRefusedByName(String command, String machine, int size, String message)
      throws IOException {
    Files.write(rom, new byte[size]);

    Outcome outcome =
        Outcome.withInput(SCRIPT, command, "-", "--machine=" + machine, "--controller-rom=" + rom);

    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains(message).hasLineCount(1);
  }

  private static Outcome compare(String... options) {
    return Outcome.withInput(
        SCRIPT, ObjectArrays.concat(new String[] {"compare", "-"}, options, String.class));
  }
}
