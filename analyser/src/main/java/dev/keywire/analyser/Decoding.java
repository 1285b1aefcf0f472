package dev.keywire.analyser;

import dev.keywire.Sample;
import dev.keywire.analyser.capture.Signals;
import dev.keywire.analyser.devices.Explainer;
import dev.keywire.analyser.devices.KeyboardExplainer;
import dev.keywire.analyser.devices.MouseExplainer;
import dev.keywire.analyser.timing.TimingChecker;
import dev.keywire.analyser.timing.TimingChecker.Breach;
import dev.keywire.analyser.timing.TimingChecker.Tally;
import dev.keywire.analyser.timing.TimingLimit;
import dev.keywire.bus.probe.Direction;
import dev.keywire.bus.probe.Frame;
import dev.keywire.bus.probe.FrameDecoder;
import dev.keywire.bus.probe.FrameError;
import dev.keywire.bus.probe.FrameListener;
import dev.keywire.bus.probe.Protocol;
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
  public record Entry(
      long start,
      long end,
      Direction direction,
      int value,
      Set<FrameError> faults,
      String meaning) {
    public boolean hasValue() {
      return value != Frame.NO_VALUE;
    }

    public boolean isDamaged() {
      return !faults.isEmpty() && !faults.equals(Set.of(FrameError.GLITCH_IGNORED));
    }
  }

  /** Counts over the whole capture. {@code firstGlitch} is a time, if there was one. */
  public record Totals(long frames, long damaged, long glitches, long firstGlitch) {}

  /** Streams the entries in the order of their times. */
  public Totals entries(Consumer<Entry> reader) {
    EntryMaker maker = new EntryMaker(explainer(), signals.origin(), reader);
    feed(maker);
    return maker.totals();
  }

  /** Streams the breaches, and returns what was measured. */
  public Map<TimingLimit, Tally> breaches(Consumer<Breach> reader) {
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

  /** Gives each frame and reset its meaning. {@code origin} is added to their times. */
  public static final class EntryMaker implements FrameListener {
    private final Explainer explainer;
    private final long origin;
    private final Consumer<Entry> reader;
    private long frames;
    private long damaged;
    private long glitches;
    private long firstGlitch;

    public EntryMaker(Explainer explainer, long origin, Consumer<Entry> reader) {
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
