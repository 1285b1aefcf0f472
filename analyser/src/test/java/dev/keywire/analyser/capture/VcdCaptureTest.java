package dev.keywire.analyser.capture;

import static dev.keywire.analyser.capture.Decoded.assertRefused;
import static dev.keywire.analyser.capture.Decoded.decode;
import static dev.keywire.analyser.capture.Decoded.decodeAt;
import static dev.keywire.testing.Exports.KEY_A;
import static dev.keywire.testing.Exports.changes;
import static dev.keywire.testing.Exports.keyA;
import static dev.keywire.testing.Waveform.atBits;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.Sample;
import dev.keywire.testing.Exports;
import dev.keywire.testing.Waveform;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VcdCaptureTest {
  private static final String HEADER =
      "$timescale 1us $end $var wire 1 # clk $end $var wire 1 $ dat $end $enddefinitions $end\n";
  private static final String BODY =
      changes(keyA(), (t, c, d) -> "#" + t / 1000 + " " + c + "# " + d + "$");

  @Test
  void codesMayLookLikeTimesAndKeywords() {
    assertThat(decode(HEADER + BODY).bytes()).isEqualTo(KEY_A);
  }

  @Test
  void aSimulatorsDumpHasScopesVectorsAndUndrivenLines() {
    String header =
        """
        $date
          today
        $end
        $timescale
          10 ps
        $end
        $scope module bench $end
        $var reg 1 ! clk $end
        $var reg 8 %% data [7:0] $end
        $var real 64 r volts $end
        $var tri1 1 k1 ps2_clk $end
        $var tri1 1 k2 ps2_data $end
        $scope module receiver $end
        $var wire 1 k1 clk $end
        $upscope $end
        $upscope $end
        $enddefinitions $end
        $dumpvars x! bx %% xk1 xk2 $end
        """;
    String body =
        changes(
            keyA(),
            (t, c, d) ->
                "#"
                    + t * 100
                    + "\n"
                    + (c == 0 ? "0" : "z")
                    + "k1\nb"
                    + d
                    + " k2\nb1010 %%\nr4.9 r"
                    + "\n$comment #0 0k1 $end");

    Decoded decoded = decode(header + body);
    assertThat(decoded.bytes()).isEqualTo(KEY_A);
    assertThat(decoded.starts()).startsWith(1020L);
    assertThat(decoded.channels()).isEqualTo("ps2_clk, ps2_data");
    Decoded chosen = decode(header + body, "receiver.clk", null);
    assertThat(chosen.bytes()).isEqualTo(KEY_A);
    assertThat(chosen.channels()).startsWith("bench.receiver.clk,");
  }

  @ParameterizedTest
  @CsvSource({
    "1fs, multiplied by 1000000000",
    "1ns, multiplied by 1000",
    "50ns, multiplied by 20",
    "1s, divided by 1000000"
  })
  void aSimulationsTimesAreBroughtToAKeyboardsPace(String unit, String note) {
    for (String header : List.of(HEADER, HEADER.replace("clk", "a").replace("dat", "b"))) {
      Decoded decoded = decode(header.replace("1us", unit) + BODY);

      assertThat(decoded.bytes()).isEqualTo(KEY_A);
      assertThat(decoded.starts()).containsExactly(1020L, 2880L, 4740L);
      assertThat(decoded.notes()).endsWith(note);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1ns", "1s"})
  void aSimulationsOnlyFrameMayHaveBadParity(String unit) {
    Waveform bench = new Waveform().pause(200).deviceBits(atBits(0x1C) ^ 0x200, 11).pause(200);
    String body = changes(bench, (t, c, d) -> "#" + t / 1000 + " " + c + "# " + d + "$");
    assertThat(decode(HEADER.replace("1us", unit) + body).starts()).containsExactly(220L);
  }

  @Test
  void aTestBenchsClockMayRunFree() {
    Waveform bench = new Waveform().pause(200);
    for (int bits : new int[] {-1, atBits(0x1C), -1, -1, -1, atBits(0xF0), atBits(0x1C), -1}) {
      bench.deviceBits(bits, 11).pause(20);
    }
    String body = changes(bench, (t, c, d) -> "#" + t / 1000 + " " + c + "# " + d + "$");
    assertThat(decode(HEADER.replace("1us", "1ns") + body).bytes()).isEqualTo(KEY_A);
  }

  @Test
  void theFirstStampMayEndTheDeclarations() {
    assertThat(decode(HEADER.replace("$enddefinitions $end", "") + BODY).bytes()).isEqualTo(KEY_A);
  }

  @Test
  void valuesBeforeTheFirstStampHoldFromTimeZero() {
    String dump = HEADER + "$dumpvars 0# 1$ $end #700 1#\n" + BODY.substring(BODY.indexOf('\n'));
    try (Signals signals = read(dump)) {
      assertThat(signals).startsWith(new Sample(0, false, true), new Sample(700_000, true, true));
    }
  }

  private static Signals read(String dump) {
    Capture capture = Capture.of("dump", new ByteArrayInputStream(Exports.utf8(dump)), null);
    return ChannelFinder.find(capture, null, null);
  }

  @Test
  void damageIsRefusedWithItsLine() {
    String line = "line " + (BODY.lines().count() + 2) + ":";
    assertRefused(() -> decode(HEADER + BODY + "#12"), line, "time goes backwards");
    assertRefused(() -> decode(HEADER + BODY + "#9e9"), line, "'#9e9' is not a time");
    assertRefused(() -> decode(HEADER + BODY + "1?"), line, "no signal has the code '?'");
    assertRefused(() -> decode(HEADER + BODY + "@"), line, "'@' is not a change");
    assertRefused(() -> decode(HEADER + BODY + "$comment and"), line, "cut short");
    assertRefused(() -> decode(HEADER + BODY + "#" + Long.MAX_VALUE), line, "limit of 31 years");
    assertRefused(() -> decode(HEADER.substring(0, 40)), "ends before $enddefinitions");
    assertRefused(() -> decode(HEADER.replace("1us", "1 week") + BODY), "not a time scale");
  }

  @Test
  void aMissingTimeScaleIsNotGuessed() {
    String dump = HEADER.replace("$timescale 1us $end", "") + BODY;
    assertRefused(() -> decode(dump), "no $timescale");
    assertThat(decodeAt("1M", dump).bytes()).isEqualTo(KEY_A);
  }

  @Test
  void declarationsHaveALimit() {
    assertRefused(() -> decode("$comment " + "word ".repeat(1 << 20)), "past the limit");
    assertRefused(() -> decode("$scope module m $end ".repeat(600)), "past the limit");
  }
}
