package dev.keywire.cli.capture;

import static dev.keywire.cli.capture.Exports.KEY_A;
import static dev.keywire.cli.capture.Exports.changes;
import static dev.keywire.cli.capture.Exports.decode;
import static dev.keywire.cli.capture.Exports.keyA;
import static dev.keywire.cli.capture.Exports.samples;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.cli.Outcome;
import dev.keywire.testing.Waveform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
  @ValueSource(strings = {"CLOCK,Data", "PS/2 clk,PS/2 dat", "kbclk,kbdata", "KBD_CLK,Data line"})
  void namesAreEnough(String names) {
    assertThat(decode(pair(names), "--bytes")).isEqualTo(new Outcome(0, KEY_A, ""));
  }

  @Test
  void behaviourPicksTheLinesFromAmongOthers() {
    Outcome outcome = decode(amongOthers("D0,D1,D2,D3,D4", keyA()), "--bytes");
    assertThat(outcome.out()).isEqualTo(KEY_A);
    assertThat(outcome.err()).contains("clock is 'D4' and data is 'D2'");
  }

  @Test
  void behaviourFindsAnXtKeyboardToo() {
    Waveform xt = new Waveform().pause(900).xtClone(0x1E).pause(900).xtClone(0x9E).pause(900);
    xt.xtClone(0x2A).pause(900).xtClone(0xAA).pause(900);
    assertThat(decode(amongOthers("D0,D1,D2,D3,D4", xt), "--bytes").out())
        .isEqualTo("1E 9E 2A AA\n");
  }

  @Test
  void swappedNamesGiveWayToBehaviourButNotToTheUser() {
    Outcome outcome = decode(pair("data,clock"), "--bytes");
    assertThat(outcome.out()).isEqualTo(KEY_A);
    assertThat(outcome.err()).contains("clock is 'data'");
    assertThat(decode(pair("data,clock"), "--bytes", "--clock=clock", "--data=data").out())
        .doesNotContain("1C");
  }

  @Test
  void eitherLineCanBeChosenByNameOrNumber() {
    String capture = amongOthers("Channel 3,Channel 4,Channel 5,Channel 6,Channel 7", keyA());
    assertThat(decode(capture, "--bytes", "--clock", "channel 7", "--data", "5"))
        .isEqualTo(new Outcome(0, KEY_A, ""));
    assertThat(decode(capture, "--bytes", "--clock", "7").out()).isEqualTo(KEY_A);
    assertThat(decode(capture, "--bytes", "--data", "Channel 5").out()).isEqualTo(KEY_A);
    assertThat(decode(pair("a,b"), "--bytes", "--clock", "0", "--data", "1").out())
        .isEqualTo(KEY_A);
  }

  @Test
  void aQuietKeyboardIsNotTradedForABusyMouse() {
    String capture =
        "Time [ns],mouse_clock,mouse_data,kb_clock,kb_data\n"
            + changes(keyA(), (t, c, d) -> t + "," + c + "," + d + ",1,1");
    assertThat(decode(capture).out()).contains("0 frames (AT protocol, clock 'kb_clock'");
    assertThat(decode(capture, "--clock", "mouse_clock").out())
        .contains("mouse > host", "data 'mouse_data'");
  }

  @Test
  void aMissingChannelIsRefusedWithThoseThatAreThere() {
    decode(pair("a,b"), "--clock", "clk").assertRefused("no channel 'clk'", "'a', 'b'");
    decode(pair("a,b"), "--clock=a", "--data=A").assertRefused("both name 'a'");
    String noData = changes(keyA(), (t, c, d) -> t + "," + c + ",1");
    decode("Time [ns],clock,D1\n" + noData).assertRefused("--clock and --data", "'clock', 'D1'");
  }
}
