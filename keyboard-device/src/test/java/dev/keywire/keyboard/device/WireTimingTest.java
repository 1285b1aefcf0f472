package dev.keywire.keyboard.device;

import static dev.keywire.keyboard.KeyboardModel.ZILOG_Z8602;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.bus.Lines;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.probe.Direction;
import dev.keywire.bus.probe.Frame;
import dev.keywire.bus.probe.FrameDecoder;
import dev.keywire.bus.probe.Protocol;
import dev.keywire.bus.probe.TimingChecker;
import dev.keywire.bus.probe.TimingLimit;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.KeyboardModel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each model's own output, set against the datasheets by the checker that captures get. */
class WireTimingTest {
  private final List<TimingChecker.Breach> breaches = new ArrayList<>();
  private final TimingChecker checker = new TimingChecker(0, breaches::add);
  private final List<Frame> frames = new ArrayList<>();

  private FrameDecoder watch(Bench bench) {
    FrameDecoder decoder =
        new FrameDecoder(
            Protocol.of(bench.keyboard.frameFormat()),
            frame -> {
              frames.add(frame);
              checker.frame(frame);
            });
    decoder.levels(bench.scheduler.now(), bench.cable.levels());
    bench
        .cable
        .connect((edges, levels) -> decoder.levels(bench.scheduler.now(), levels))
        .watch(Lines.ANY_EDGE);
    return decoder;
  }

  private void assertSoundAndPunctual(Bench bench, FrameDecoder decoder, String received) {
    decoder.finish(bench.scheduler.now());
    assertThat(breaches).isEmpty();
    assertThat(frames).hasSizeGreaterThan(150).allMatch(Frame::isSound);
    assertThat(
            frames.stream()
                .filter(frame -> frame.direction() == Direction.TO_HOST)
                .map(frame -> "%02X".formatted(frame.value()))
                .collect(joining(" ")))
        .isEqualTo(received);
  }

  private static String everyKey(KeyboardModel model) {
    return model.keys().stream().map(Key::code).collect(joining(" "));
  }

  @OnAt
  void onAnAt(KeyboardModel model) {
    Bench bench = Bench.of(model);
    FrameDecoder decoder = watch(bench);
    String commands = "ED 02 EE EF F0 02 F1 F2 F3 00 F5 F6 F7 F8 F9 FA FB 1C FC 1C FD 1C FE F4";
    String received =
        String.join(" ", bench.reset(), bench.send(commands), bench.tap(everyKey(model)));
    assertSoundAndPunctual(bench, decoder, received);
    assertThat(checker.tallies())
        .containsKeys(
            TimingLimit.CLOCK_LOW,
            TimingLimit.CLOCK_HIGH,
            TimingLimit.SET_UP,
            TimingLimit.HOLD,
            TimingLimit.HOST_FRAME,
            TimingLimit.REPLY);
    assertThat(checker.tallies().get(TimingLimit.REQUEST_TO_CLOCK).longest())
        .as("the strictest limit, Elan's")
        .isLessThan(Nanos.millis(5));
  }

  @ParameterizedTest
  @CsvSource({
    "MODEL_F_XT, XT_IBM_LOW",
    "MODEL_M, XT_CLONE_LOW",
    "ZILOG_Z8602, XT_CLONE_LOW",
    "NATIONAL_COP8, XT_CLONE_LOW"
  })
  void onAnXt(KeyboardModel model, TimingLimit measured) {
    Bench bench = Bench.onXt(model);
    FrameDecoder decoder = watch(bench);
    assertSoundAndPunctual(bench, decoder, bench.reset() + " " + bench.tap(everyKey(model)));
    assertThat(checker.tallies()).containsKeys(measured, TimingLimit.XT_SET_UP);
  }

  @Test
  void zilogLooksAtTheLinesEvery250Microseconds() {
    Bench bench = Bench.of(ZILOG_Z8602);
    FrameDecoder decoder = watch(bench);
    for (int i = 0; i < 10; i++) {
      bench.run(0.037);
      bench.send("F2");
      bench.tap("a");
    }
    decoder.finish(bench.scheduler.now());
    // A frame to the host begins with 20 us of set-up, and one from it with the clock.
    assertThat(frames)
        .hasSize(70)
        .allMatch(
            frame ->
                frame.start() % 250_000 == (frame.direction() == Direction.TO_HOST ? 20_000 : 0));
  }

  /** The captured keyboard starts the byte after F0 about 1.1 ms after the host's inhibit ends. */
  @Test
  void theModelMPausesBetweenTheBytesOfAKey() {
    Bench bench = Bench.of(KeyboardModel.MODEL_M);
    bench.down("a");
    FrameDecoder decoder = watch(bench);
    bench.up("a");
    decoder.finish(bench.scheduler.now());
    assertThat(frames.get(1).start() - frames.get(0).end()).isBetween(1_000_000L, 1_600_000L);
  }
}
