package dev.keywire.analyser.timing;

import static dev.keywire.testing.Waveform.atBits;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.bus.probe.FrameDecoder;
import dev.keywire.bus.probe.Protocol;
import dev.keywire.testing.Waveform;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingCheckerTest {
  private final Waveform waveform = new Waveform().pause(1000);

  private List<String> breaches(Protocol protocol, long resolution) {
    List<String> found = new ArrayList<>();
    TimingChecker checker =
        new TimingChecker(resolution, b -> found.add(b.limit() + " " + b.measured() / 1000));
    FrameDecoder decoder = new FrameDecoder(protocol, checker);
    waveform.changes().forEach(change -> decoder.levels(change.time(), change.levels()));
    decoder.finish(waveform.end());
    return found.stream().distinct().toList();
  }

  private List<String> breaches() {
    return breaches(Protocol.AT, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "30, 30, 5, ''",
    "50, 50, 25, ''",
    "29, 40, 20, CLOCK_LOW 29",
    "51, 40, 20, CLOCK_LOW 51",
    "40, 29, 20, CLOCK_HIGH 29",
    "40, 51, 20, CLOCK_HIGH 51",
    "40, 40, 4, SET_UP 4",
    "40, 40, 26, SET_UP 26",
    "40, 28, 24, HOLD 4;CLOCK_HIGH 28"
  })
  void namesEachBreachOfTheDatasheetsTable(int low, int high, int setUp, String expected) {
    waveform.timing(low, high, setUp).fromDevice(0x55).inhibit(500);
    assertThat(breaches())
        .containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(";"));
  }

  @Test
  void allowsForTheSamplePeriod() {
    waveform.timing(51, 52, 20).fromDevice(0x55);
    assertThat(breaches(Protocol.AT, 1000)).containsExactly("CLOCK_HIGH 52");
  }

  @Test
  void timesAReply() {
    waveform.fromHost(0xEE).pause(25_000 - 25).fromDevice(0xEE);
    assertThat(breaches()).containsExactly("REPLY 25000");
  }

  @Test
  void doesNotBlameTheDeviceForTheHostsInhibit() {
    waveform.fromHost(0xEE).inhibit(90_000).pause(1000).fromDevice(0xEE);
    assertThat(breaches()).isEmpty();
  }

  @Test
  void noticesAReplyThatNeverCame() {
    waveform.fromHost(0xEE).pause(5000).fromHost(0xEE).pause(30_000 - 5);
    assertThat(breaches()).containsExactly("REPLY 30000");
  }

  @Test
  void timesARequestToSend() {
    waveform.clock(0).pause(20).data(0).pause(20).clock(1).pause(16_000);
    waveform.hostBits(atBits(0xEE), 10).acknowledge();
    assertThat(breaches()).containsExactly("REQUEST_INHIBIT 40", "REQUEST_TO_CLOCK 16000");
  }

  @Test
  void holdsXtFramesToTheirOwnFigures() {
    waveform.xtClone(0x55).pause(1000).timing(30, 66, 20).xtClone(0x55).pause(1000);
    waveform.data(0).pause(1000).xtIbm(0x55);
    assertThat(breaches(Protocol.XT, 0)).containsExactly("XT_CLONE_HIGH 66");
  }
}
