package dev.keywire.cli;

import static dev.keywire.cli.RecordingTest.lastReply;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real keyboard on a real mainboard, from the sigrok-dumps collection. */
class RealCaptureTest {
  private static final Outcome BYTES =
      new Outcome(0, "1C F0 1C 1B F0 1B 23 F0 23 2B F0 2B 34 F0 34 33 F0 33\n", "");

  @TempDir Path folder;
  private String session;

  @BeforeEach
  void findTheCapture() {
    session = Outside.shared("captures/ps2_keyboard_asdfgh.sr").toString();
  }

  @Test
  void theSessionDecodesToItsEighteenBytes() {
    assertThat(Outcome.of("decode", "--bytes", session)).isEqualTo(BYTES);
    assertThat(Outcome.of("decode", session).out()).contains("KeyA make", "KeyH break");
  }

  @Test
  void itsTimingIsWithinTheLimits() {
    assertThat(Outcome.of("decode", "--timing", session).out())
        .containsPattern("clock low +180 +41\\.\\d+ +41\\.3\\d +0 ")
        .contains("\n0 breaches");
  }

  @Test
  void sigroksVcdExportDecodesTheSameWithOrWithoutNames() throws Exception {
    String vcd = Sigrok.run("-i", session, "-O", "vcd");
    assertThat(vcd).contains("$timescale 100 ps", "8/8 channels");

    assertThat(DecodeCommandTest.decode(vcd, "--bytes")).isEqualTo(BYTES);
    assertThat(DecodeCommandTest.decode(vcd)).isEqualTo(Outcome.of("decode", session));
    Outcome unnamed =
        DecodeCommandTest.decode(vcd.replace("Clock", "D3").replace("Data", "D2"), "--bytes");
    assertThat(unnamed.out()).isEqualTo(BYTES.out());
    assertThat(unnamed.err()).contains("clock is 'D3' and data is 'D2'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "csv:label=channel", "csv:time=true", "srzip"})
  void sigroksOtherExportsDecodeTheSame(String format) throws Exception {
    // At the full 24 MHz a CSV export is 900 MB.
    Path vcd = Files.writeString(folder.resolve("a.vcd"), Sigrok.run("-i", session, "-O", "vcd"));
    String slower = folder.resolve("slower.sr").toString();
    String export = folder.resolve("export").toString();
    Sigrok.run("-i", vcd.toString(), "-I", "vcd:downsample=50000", "-o", slower);
    Sigrok.run("-i", slower, "-O", format, "-o", export);

    assertThat(Outcome.of("decode", "--bytes", export)).isEqualTo(BYTES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"at", "ps2", "ami"})
  void replayedWithTranslationItGivesSetOne(String machine) {
    assertThat(lastReply("boot\nread", "--machine", machine, "--replay", session))
        .isEqualTo("1E 9E 1F 9F 20 A0 21 A1 22 A2 23 A3");
  }

  @Test
  void aScriptShowsWhatAnAtWouldHaveReceived() {
    String vcd = folder.resolve("script.vcd").toString();
    String script = "boot\nexpect 1E 9E 1F 9F 20 A0 21 A1 22 A2 23 A3\n";

    Outcome outcome = Outcome.withInput(script, "script", "-", "--replay", session, "--vcd", vcd);
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("in  60  1E  KeyA make", "in  60  A3  KeyH break");
    assertThat(Outcome.of("decode", "--bytes", vcd).out()).endsWith(BYTES.out());
  }

  @Test
  void replayedWithoutABiosItStartsAtPowerOn() {
    assertThat(lastReply("command AA\nread 1\ncommand 60 01\nread", "--replay", session))
        .isEqualTo(BYTES.out().strip());
  }

  @Test
  void replayedIntoADosProgramItTypes() throws IOException {
    // mov ah, 1; int 21h; jmp back: DOS echoes each key.
    byte[] echo = {(byte) 0xB4, 0x01, (byte) 0xCD, 0x21, (byte) 0xEB, (byte) 0xFA};
    String program = Files.write(folder.resolve("ECHO.COM"), echo).toString();
    String vcd = folder.resolve("run.vcd").toString();

    Outcome run = Outcome.of("run", "--headless", "--replay", session, "--vcd", vcd, program);
    assertThat(run.out()).contains("asdfgh");
    assertThat(run.err()).isEmpty();
    assertThat(Outcome.of("decode", "--bytes", vcd).out()).endsWith(BYTES.out());
    Outcome.of("run", "--replay", session, "--type", "a").assertRefused("--type", "--replay");
  }
}
