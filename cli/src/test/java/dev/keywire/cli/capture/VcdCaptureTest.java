package dev.keywire.cli.capture;

import static dev.keywire.cli.capture.Exports.KEY_A;
import static dev.keywire.cli.capture.Exports.changes;
import static dev.keywire.cli.capture.Exports.decode;
import static dev.keywire.cli.capture.Exports.keyA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.Sample;
import dev.keywire.cli.Outcome;
import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;

class VcdCaptureTest {
  private static final String HEADER =
      "$timescale 1us $end $var wire 1 # clk $end $var wire 1 $ dat $end $enddefinitions $end\n";
  private static final String BODY =
      changes(keyA(), (t, c, d) -> "#" + t / 1000 + " " + c + "# " + d + "$");

  @Test
  void codesMayLookLikeTimesAndKeywords() {
    assertThat(decode(HEADER + BODY, "--bytes")).isEqualTo(new Outcome(0, KEY_A, ""));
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

    assertThat(decode(header + body).out())
        .contains("1.020", "KeyA break", "3 frames (AT protocol, clock 'ps2_clk'");
    assertThat(decode(header + body, "--clock", "receiver.clk").out())
        .contains("3 frames (AT protocol, clock 'bench.receiver.clk'");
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
    decode(HEADER + BODY + "#12").assertRefused(line, "time goes backwards");
    decode(HEADER + BODY + "#9e9").assertRefused(line, "'#9e9' is not a time");
    decode(HEADER + BODY + "1?").assertRefused(line, "no signal has the code '?'");
    decode(HEADER + BODY + "@").assertRefused(line, "'@' is not a change");
    decode(HEADER + BODY + "$comment and").assertRefused(line, "cut short");
    decode(HEADER + BODY + "#" + Long.MAX_VALUE).assertRefused(line, "limit of 31 years");
    decode(HEADER.substring(0, 40)).assertRefused("ends before $enddefinitions");
    decode(HEADER.replace("1us", "1 week") + BODY).assertRefused("not a time scale");
  }

  @Test
  void aMissingTimeScaleIsNotGuessed() {
    String dump = HEADER.replace("$timescale 1us $end", "") + BODY;
    decode(dump).assertRefused("no $timescale");
    assertThat(decode(dump, "--bytes", "--sample-rate=1M").out()).isEqualTo(KEY_A);
  }

  @Test
  void declarationsHaveALimit() {
    decode("$comment " + "word ".repeat(1 << 20)).assertRefused("past the limit");
    decode("$scope module m $end ".repeat(600)).assertRefused("past the limit");
  }
}
