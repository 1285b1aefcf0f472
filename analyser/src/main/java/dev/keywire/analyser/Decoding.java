package dev.keywire.analyser;

import dev.keywire.Sample;
import dev.keywire.Wire;
import dev.keywire.analyser.CableDecoder.Entry;
import dev.keywire.analyser.CableDecoder.Totals;
import dev.keywire.analyser.capture.Signals;
import dev.keywire.analyser.timing.TimingChecker;
import dev.keywire.analyser.timing.TimingChecker.Breach;
import dev.keywire.analyser.timing.TimingChecker.Tally;
import dev.keywire.analyser.timing.TimingLimit;
import dev.keywire.bus.probe.FrameDecoder;
import dev.keywire.bus.probe.Protocol;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A capture's two lines, and how to read them. Times come out as the analyser shows them.
 *
 * @param device whose cable it is, the keyboard's or the mouse's
 * @param scanCodeSet the set at the start of the capture, if it is not the protocol's usual one
 */
public record Decoding(
    Signals signals, Protocol protocol, Wire device, Optional<Integer> scanCodeSet) {
  /** Streams the entries in the order of their times. */
  public Totals entries(Consumer<Entry> reader) {
    CableDecoder cable = new CableDecoder(device, protocol, signals.origin(), reader);
    scanCodeSet.ifPresent(cable::setScanCodeSet);
    feed(cable.decoder);
    return cable.totals();
  }

  /** Streams the breaches, and returns what was measured. */
  public Map<TimingLimit, Tally> breaches(Consumer<Breach> reader) {
    TimingChecker checker =
        new TimingChecker(
            signals.resolution(),
            b -> reader.accept(new Breach(b.limit(), b.time() + signals.origin(), b.measured())));
    feed(new FrameDecoder(protocol, checker));
    return checker.tallies();
  }

  private void feed(FrameDecoder decoder) {
    for (Sample sample : signals) {
      decoder.levels(sample.time(), sample.clock(), sample.data());
    }
    decoder.finish(signals.length());
  }
}
