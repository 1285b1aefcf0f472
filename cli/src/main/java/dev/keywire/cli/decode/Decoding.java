package dev.keywire.cli.decode;

import dev.keywire.Sample;
import dev.keywire.bus.probe.Direction;
import dev.keywire.bus.probe.Fault;
import dev.keywire.bus.probe.Frame;
import dev.keywire.bus.probe.FrameDecoder;
import dev.keywire.bus.probe.FrameListener;
import dev.keywire.bus.probe.Protocol;
import dev.keywire.bus.probe.TimingChecker;
import dev.keywire.bus.probe.TimingChecker.Breach;
import dev.keywire.bus.probe.TimingChecker.Tally;
import dev.keywire.bus.probe.TimingLimit;
import dev.keywire.cli.capture.Signals;
import dev.keywire.wire.Explainer;
import dev.keywire.wire.KeyboardExplainer;
import dev.keywire.wire.MouseExplainer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A capture's two lines, and how to read them. Times come out as the analyser shows them.
 *
 * @param scanCodeSet the set at the start of the capture, if it is not the protocol's usual one
 */
public record Decoding(
    Signals signals, Protocol protocol, Device device, Optional<Integer> scanCodeSet) {
  /** What is at the far end of the cable. */
  public enum Device {
    KEYBOARD,
    MOUSE
  }

  /** A frame with its meaning, or an XT host's reset, which has no byte. */
  record Entry(
      long start, long end, Direction direction, int value, Set<Fault> faults, String meaning) {
    boolean hasValue() {
      return value != Frame.NO_VALUE;
    }

    boolean isDamaged() {
      return !faults.isEmpty() && !faults.equals(Set.of(Fault.GLITCH_IGNORED));
    }
  }

  /** Counts over the whole capture. {@code firstGlitch} is a time, if there was one. */
  record Totals(long frames, long damaged, long glitches, long firstGlitch) {}

  /** Streams the entries in the order of their times. */
  Totals entries(Consumer<Entry> reader) {
    Narrator narrator = new Narrator(explainer(), signals.origin(), reader);
    feed(narrator);
    return narrator.totals();
  }

  /** Streams the breaches, and returns what was measured. */
  Map<TimingLimit, Tally> breaches(Consumer<Breach> reader) {
    TimingChecker checker =
        new TimingChecker(
            signals.resolution(),
            b -> reader.accept(new Breach(b.limit(), b.time() + signals.origin(), b.measured())));
    feed(checker);
    return checker.tallies();
  }

  private void feed(FrameListener listener) {
    FrameDecoder decoder = new FrameDecoder(protocol, listener);
    for (Sample sample : signals) {
      decoder.levels(sample.time(), sample.clock(), sample.data());
    }
    decoder.finish(signals.length());
  }

  private Explainer explainer() {
    if (device == Device.MOUSE) {
      return new MouseExplainer();
    }
    KeyboardExplainer keys =
        protocol == Protocol.AT ? KeyboardExplainer.at() : KeyboardExplainer.xt();
    scanCodeSet.ifPresent(keys::setScanCodeSet);
    return keys;
  }

  private static final class Narrator implements FrameListener {
    private final Explainer explainer;
    private final long origin;
    private final Consumer<Entry> reader;
    private long frames;
    private long damaged;
    private long glitches;
    private long firstGlitch;

    Narrator(Explainer explainer, long origin, Consumer<Entry> reader) {
      this.explainer = explainer;
      this.origin = origin;
      this.reader = reader;
    }

    @Override
    public void frame(Frame frame) {
      frames++;
      damaged += frame.isSound() ? 0 : 1;
      reader.accept(
          new Entry(
              origin + frame.start(),
              origin + frame.end(),
              frame.direction(),
              frame.value(),
              frame.faults(),
              explainer.explain(frame)));
    }

    @Override
    public void reset(long start, long end) {
      explainer.deviceReset();
      String meaning = "reset, by holding the clock low";
      reader.accept(
          new Entry(
              origin + start,
              origin + end,
              Direction.TO_DEVICE,
              Frame.NO_VALUE,
              Set.of(),
              meaning));
    }

    @Override
    public void glitch(long time) {
      if (glitches++ == 0) {
        firstGlitch = origin + time;
      }
    }

    Totals totals() {
      return new Totals(frames, damaged, glitches, firstGlitch);
    }
  }
}
