package dev.keywire.display.scope;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import dev.keywire.Probe;
import dev.keywire.Wire;
import dev.keywire.analyser.CableDecoder;
import dev.keywire.bus.Hex;
import dev.keywire.bus.Lines;
import dev.keywire.bus.probe.Direction;
import dev.keywire.bus.probe.Frame;
import dev.keywire.display.ui.Theme;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Records clock, data and the IRQ where one cable meets the machine, and decodes the frames. */
public final class Analyser implements Probe {
  /** The IRQ's bit in the trace, beside those of {@link Lines}. */
  static final int IRQ = 4;

  /** A frame has at least 18 edges, so the trace forgets a frame before this list does. */
  private static final int MAX_FRAMES = Trace.CAPACITY / 16;

  /** A frame and what it means, or what is wrong with it. */
  public record Decoded(Frame frame, String meaning) {
    /** The byte in hexadecimal, if enough of it was seen. */
    public String value() {
      return frame.hasValue() ? Hex.of(frame.value()) : "??";
    }

    /** Green to the PC, violet from it, and red if damaged. */
    public int colour() {
      boolean toHost = frame.direction() == Direction.TO_HOST;
      return !frame.isSound() ? Theme.RED : toHost ? Theme.GREEN : Theme.VIOLET;
    }
  }

  private final Trace trace = new Trace(Lines.BOTH);
  private final Deque<Decoded> frames = new ArrayDeque<>();
  private final CableDecoder decoder;
  private final Wire watched;

  public Analyser(Wire watched, boolean xtFrames) {
    this.watched = watched;
    decoder = new CableDecoder(watched, xtFrames, this::add);
  }

  @Override
  public void lines(long time, Wire wire, boolean clock, boolean data) {
    if (wire == watched) {
      int levels = (clock ? Lines.CLOCK : 0) | (data ? Lines.DATA : 0);
      trace.record(time, levels | (trace.latestLevels() & IRQ));
      decoder.lines(time, wire, clock, data);
    }
  }

  @Override
  public void irq(long time, int line, boolean raised) {
    if (line == irqLine()) {
      trace.record(time, (trace.latestLevels() & Lines.BOTH) | (raised ? IRQ : 0));
    }
  }

  /** The decoder knows that a frame is over only once time has passed. */
  public void advanceTo(long time) {
    decoder.advanceTo(time);
  }

  int irqLine() {
    return watched == Wire.MOUSE ? 12 : 1;
  }

  public boolean isIrqRaised() {
    return (trace.latestLevels() & IRQ) != 0;
  }

  public Trace trace() {
    return trace;
  }

  /** The frames that lie at least partly between two positions of the trace, oldest first. */
  public List<Decoded> framesBetween(long start, long end) {
    return Streams.stream(frames.descendingIterator())
        .takeWhile(decoded -> trace.positionOf(decoded.frame.end()) >= start)
        .filter(decoded -> trace.positionOf(decoded.frame.start()) <= end)
        .collect(ImmutableList.toImmutableList())
        .reverse();
  }

  /** The newest frames, oldest first. */
  public List<Decoded> lastFrames(int most) {
    return ImmutableList.copyOf(Iterators.limit(frames.descendingIterator(), most)).reverse();
  }

  private void add(CableDecoder.Entry entry) {
    Frame frame = entry.frame();
    if (frame == null) {
      return;
    }
    if (frames.size() == MAX_FRAMES) {
      frames.removeFirst();
    }
    frames.addLast(new Decoded(frame, entry.isDamaged() ? entry.faultList() : entry.meaning()));
  }
}
