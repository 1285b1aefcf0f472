package dev.keywire.analyser.capture;

import static dev.keywire.analyser.capture.Decoded.assertRefused;
import static dev.keywire.analyser.capture.Decoded.decode;
import static dev.keywire.testing.Exports.KEY_A;
import static dev.keywire.testing.Exports.changes;
import static dev.keywire.testing.Exports.keyA;
import static dev.keywire.testing.Exports.samples;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Exports.Row;
import dev.keywire.testing.Waveform;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelFinderTest {
  /** An idle line, a free-running 12.5 kHz clock, data, a slow square wave and the clock. */
  private static String amongOthers(String names, Waveform waveform) {
    return ("Time [ns]," + names + "\n")
        + samples(
            waveform,
            5000,
            (t, c, d) ->
                t + ",1," + (t / 40_000 & 1) + "," + d + "," + (t / 900_000 & 1) + "," + c);
  }

  private static String pair(String names) {
    return "Time [ns]," + names + "\n" + changes(keyA(), (t, c, d) -> t + "," + c + "," + d);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CLOCK,Data",
        "PS/2 clk,PS/2 dat",
        "kbclk,kbdata",
        "KBD_CLK,Data line",
        "ps2c,ps2d"
      })
  void namesAreEnough(String names) {
    Decoded decoded = decode(pair(names));

    assertThat(decoded.bytes()).isEqualTo(KEY_A);
    assertThat(decoded.channels()).isEqualTo(names.replace(",", ", "));
  }

  @Test
  void behaviourPicksTheLinesFromAmongOthers() {
    Decoded decoded = decode(amongOthers("D0,D1,D2,D3,D4", keyA()));

    assertThat(decoded.bytes()).isEqualTo(KEY_A);
    assertThat(decoded.channels()).isEqualTo("D4, D2 (guessed)");
  }

  @Test
  void behaviourFindsAnXtKeyboardToo() {
    Waveform xt = new Waveform().pause(900).xtClone(0x1E).pause(900).xtClone(0x9E).pause(900);
    xt.xtClone(0x2A).pause(900).xtClone(0xAA).pause(900);

    assertThat(decode(amongOthers("D0,D1,D2,D3,D4", xt)).bytes()).isEqualTo("1E 9E 2A AA");
  }

  @Test
  void swappedNamesGiveWayToBehaviourButNotToTheUser() {
    Decoded decoded = decode(pair("data,clock"));

    assertThat(decoded.bytes()).isEqualTo(KEY_A);
    assertThat(decoded.channels()).isEqualTo("data, clock (guessed)");
    assertThat(decode(pair("data,clock"), "clock", "data").bytes()).doesNotContain("1C");
  }

  @Test
  void eitherLineCanBeChosenByNameOrNumber() {
    String capture = amongOthers("Channel 3,Channel 4,Channel 5,Channel 6,Channel 7", keyA());

    assertThat(decode(capture, "channel 7", "5").channels()).isEqualTo("Channel 7, Channel 5");
    assertThat(decode(capture, "7", null).bytes()).isEqualTo(KEY_A);
    assertThat(decode(capture, null, "Channel 5").bytes()).isEqualTo(KEY_A);
    assertThat(decode(pair("a,b"), "0", "1").bytes()).isEqualTo(KEY_A);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Channel 1 (V),Channel 2 (V),Channel 3 (V) | 1    | 2
          Channel 1 (V),Channel 2 (V),Channel 3 (V) | CH1  | channel 2
          CH1V,CH2V,CH3V                            | CH1  | 2
          CH1V,CH2V,CH3V                            | 0    | 1
          CH3 CLK,X(CH2),CH1                        | ch3  | 2
          CH1 (10X),CH2 (10X),CH3 (10X)             | 1    | CH2
          C1 in V,C2 in V,C3 in V                   | C1   | 2
          Dev1/ai1,Dev1/ai2,Dev1/ai3                | 1    | 2
          Channel A,Channel B,Channel C             | a    | B
          """)
  void aNameNeedsNoUnitAndANumberIsTheChannelsOwn(String names, String clock, String data) {
    Row row = (t, c, d) -> t + "," + c * 5 + "," + d * 5 + ",0";
    Decoded decoded = decode("Time [ns]," + names + "\n" + changes(keyA(), row), clock, data);

    assertThat(names).startsWith(decoded.channels().replace(", ", ","));
    assertThat(decoded.bytes()).isEqualTo(KEY_A);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ps2_clk,ps2_data", "kb_clk,kb_dat", "ps2_ck,ps2_dt"})
  void aSystemsClockAndDataGiveWayToThePairThatDecodes(String names) {
    Random junk = new Random(5);
    String spares = IntStream.range(0, 70).mapToObj(i -> "en" + i + ",").collect(joining());
    Row row =
        (t, c, d) ->
            t
                + ","
                + (t / 10_000 & 1)
                + ","
                + junk.nextInt(2)
                + ","
                + "0,".repeat(70)
                + c
                + ","
                + d;
    Decoded decoded =
        decode("Time [ns],clk,data," + spares + names + "\n" + samples(keyA(), 10_000, row));

    assertThat(decoded.bytes()).isEqualTo(KEY_A);
    assertThat(decoded.notes()).matches(names.contains("clk") ? "" : "by their behaviour[^;]*");
  }

  @Test
  void aSecondPairWithOtherBytesIsNamedButACopyIsNot() {
    String top = "Time [ns],clk,data,ps2_clk,ps2_data\n";
    Row rival = (t, c, d) -> t + "," + (t < 2_500_000 ? c + "," + d : "1,1") + "," + c + "," + d;
    Decoded doubtful = decode(top + changes(keyA(), rival));
    assertThat(doubtful.bytes()).isEqualTo(KEY_A);
    assertThat(doubtful.notes()).contains("other frames where clock is 'clk' and data is 'data'");

    Row copy = (t, c, d) -> t + ("," + c + "," + d).repeat(2);
    assertThat(decode(top + changes(keyA(), copy)).notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"i_ps2_clk,io_ps2_data", "ps2_clk_sync,ps2_data", "kbd_clk,key_data"})
  void aKeyboardsLinesPairEvenIfTheirNamesDifferOtherwise(String names) {
    String top = "Time [ns],clk,data," + names + "\n";
    Decoded decoded = decode(top + changes(keyA(), (t, c, d) -> t + ",1,1," + c + "," + d));

    assertThat(decoded.channels()).isEqualTo(names.replace(",", ", "));
    assertThat(decoded.bytes()).isEqualTo(KEY_A);
  }

  @Test
  void ringingDoesNotHideAClock() {
    Row row = (t, c, d) -> "%d,%d,%d\n%d,1,%3$d\n%d,%2$d,%3$d".formatted(t, c, d, t + 20, t + 40);
    assertThat(decode("Time [ns],a,b\n" + changes(keyA(), row)).bytes()).isEqualTo(KEY_A);
  }

  @Test
  void aQuietKeyboardIsNotTradedForABusyMouse() {
    String capture =
        "Time [ns],mouse_clock,mouse_data,kb_clock,kb_data\n"
            + changes(keyA(), (t, c, d) -> t + "," + c + "," + d + ",1,1");

    assertThat(decode(capture).channels()).isEqualTo("kb_clock, kb_data");
    assertThat(decode(capture).entries()).isEmpty();
    assertThat(decode(capture).notes()).contains("other frames where clock is 'mouse_clock'");
    Decoded mouse = decode(capture, "mouse_clock", null);
    assertThat(mouse.channels()).isEqualTo("mouse_clock, mouse_data");
    assertThat(mouse.signals().areNamedForMouse()).isTrue();
  }

  @Test
  void aMissingChannelIsRefusedWithThoseThatAreThere() {
    assertRefused(() -> decode(pair("a,b"), "clk", null), "no channel 'clk'", "'a', 'b'");
    assertRefused(() -> decode(pair("a,b"), "a", "A"), "both name 'a'");
    String noData = "Time [ns],clock,D1\n" + changes(keyA(), (t, c, d) -> t + "," + c + ",1");
    assertRefused(() -> decode(noData), "--clock and --data", "'clock', 'D1'");
  }
}
