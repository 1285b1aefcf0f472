package dev.keywire.analyser.capture;

import static dev.keywire.analyser.capture.Decoded.decode;
import static dev.keywire.testing.Exports.changes;
import static dev.keywire.testing.Exports.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.bus.Hex;
import dev.keywire.bus.probe.Protocol;
import dev.keywire.testing.Exports;
import dev.keywire.testing.Waveform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random conversations, drawn from the datasheets and saved in each format with no names. */
class RoundTripTest {
  private static final int FRAMES = 60;

  private final Random random = new Random(7);
  private final Waveform waveform = new Waveform();
  private final List<String> sent = new ArrayList<>();

  @ParameterizedTest(name = "inhibiting: {0}")
  @ValueSource(booleans = {true, false})
  void at(boolean inhibiting) throws IOException {
    for (int i = 0; i < FRAMES; i++) {
      int value = random.nextInt(256);
      waveform.pause(random.nextInt(60, 2000));
      waveform.timing(random.nextInt(30, 51), random.nextInt(30, 51), random.nextInt(5, 26));
      if (random.nextInt(3) == 0) {
        waveform.fromHost(value);
        sent.add("TO_DEVICE %02X".formatted(value));
      } else {
        waveform.fromDevice(value);
        sent.add("TO_HOST %02X".formatted(value));
      }
      if (inhibiting) {
        waveform.pause(random.nextInt(20)).inhibit(random.nextInt(100, 1000));
      }
    }
    assertEachFormatGivesWhatWasSent(Protocol.AT);
  }

  /** An XT holds data low until it has read a byte, and all that it can say is "reset". */
  @ParameterizedTest(name = "IBM's frames: {0}, inhibiting: {1}")
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void xt(boolean ibm, boolean inhibiting) throws IOException {
    int idleData = ibm ? 0 : 1;
    waveform.data(idleData);
    for (int i = 0; i < FRAMES; i++) {
      int value = random.nextInt(256);
      waveform.pause(random.nextInt(100, 2000));
      if (i % 20 == 10) {
        waveform.clock(0).pause(20_000).clock(1).pause(1000);
        sent.add("TO_DEVICE reset");
      }
      if (ibm) {
        waveform.xtIbm(value);
      } else {
        waveform.xtClone(value);
      }
      sent.add("TO_HOST %02X".formatted(value));
      if (inhibiting) {
        waveform.data(0).pause(random.nextInt(100, 3000)).data(idleData);
      }
    }
    assertEachFormatGivesWhatWasSent(Protocol.XT);
  }

  private void assertEachFormatGivesWhatWasSent(Protocol protocol) throws IOException {
    waveform.pause(1000);
    for (byte[] file : List.of(csv(), vcd(), session())) {
      Decoded decoded = decode(file);
      assertThat(decoded.channels()).isEqualTo("D1, D0 (guessed)");
      assertThat(decoded.signals().protocol()).isEqualTo(protocol);
      assertThat(decoded.entries())
          .allMatch(frame -> frame.faults().isEmpty())
          .map(
              frame ->
                  frame.direction() + " " + (frame.hasValue() ? Hex.of(frame.value()) : "reset"))
          .isEqualTo(sent);
    }
  }

  private byte[] csv() {
    return utf8("Time [ns],D0,D1\n" + changes(waveform, (t, c, d) -> t + "," + d + "," + c));
  }

  private byte[] vcd() {
    return utf8(
        "$timescale 1 ns $end $var wire 1 d D0 $end $var wire 1 c D1 $end $enddefinitions $end\n"
            + changes(waveform, (t, c, d) -> "#" + t + " " + c + "c " + d + "d"));
  }

  private byte[] session() throws IOException {
    byte[] samples = new byte[(int) (waveform.end() / 1000)];
    for (int n = 0; n < samples.length; n++) {
      int levels = waveform.levelsAt(n * 1000L);
      samples[n] = (byte) ((levels & Waveform.CLOCK) << 1 | (levels & Waveform.DATA) >> 1);
    }
    String metadata =
        "[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nunitsize=1\nprobe1=D0\nprobe2=D1\n";
    return Exports.zip(Map.of("metadata", utf8(metadata), "logic-1-1", samples));
  }
}
