package dev.keywire.analyser.capture;

import dev.keywire.Probe;
import dev.keywire.Wire;
import dev.keywire.bus.Nanos;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Streams what a probe hears as a value change dump. Its methods are synchronized so that a
 * shutdown hook can end the file at a whole line.
 */
public final class VcdWriter implements Probe {
  /** Longer than any pause inside a frame, so that no frame seems to span a restore. */
  private static final long SPLICE = Nanos.MILLISECOND;

  /** sigrok drops the changes at a file's last time stamp. */
  private static final long RUN_OUT = Nanos.micros(10);

  private static final int BLOCK = 1 << 15;

  private enum Signal {
    CLOCK('a', "clock", Wire.KEYBOARD),
    DATA('b', "data", Wire.KEYBOARD),
    IRQ1('c', "irq1", Wire.KEYBOARD),
    KEYBOARD_CLOCK('d', "keyboard_clock", Wire.BEHIND_WEDGE),
    KEYBOARD_DATA('e', "keyboard_data", Wire.BEHIND_WEDGE),
    MOUSE_CLOCK('f', "mouse_clock", Wire.MOUSE),
    MOUSE_DATA('g', "mouse_data", Wire.MOUSE),
    IRQ12('h', "irq12", Wire.MOUSE);

    final char code;
    final String label;
    final Wire wire;

    Signal(char code, String label, Wire wire) {
      this.code = code;
      this.label = label;
      this.wire = wire;
    }
  }

  private final Writer out;
  private final Set<Wire> wires;
  private final StringBuilder pending = new StringBuilder();
  private final Map<Signal, Boolean> levels = new EnumMap<>(Signal.class);

  /** The file's time less the simulated time. Each restore to an earlier time adds to it. */
  private long offset;

  private long lastHeard;
  private long lastStamp = -1;
  private boolean ended;
  private @Nullable IOException failure;

  /** Makes a writer for a machine with these wires, whose parts the header describes. */
  public VcdWriter(Writer out, Set<Wire> wires, String parts) {
    this.out = out;
    this.wires = Set.copyOf(wires);
    pending.append("$version Keywire $end\n$comment " + parts + " $end\n");
    pending.append("$timescale 1 ns $end\n$scope module keywire $end\n");
    Arrays.stream(Signal.values())
        .filter(signal -> wires.contains(signal.wire))
        .forEach(s -> pending.append("$var wire 1 " + s.code + " " + s.label + " $end\n"));
    pending.append("$upscope $end\n$enddefinitions $end\n");
  }

  @Override
  public synchronized void lines(long time, Wire wire, boolean clock, boolean data) {
    switch (wire) {
      case KEYBOARD -> set(time, Signal.CLOCK, clock, Signal.DATA, data);
      case BEHIND_WEDGE -> set(time, Signal.KEYBOARD_CLOCK, clock, Signal.KEYBOARD_DATA, data);
      case MOUSE -> set(time, Signal.MOUSE_CLOCK, clock, Signal.MOUSE_DATA, data);
    }
  }

  @Override
  public synchronized void irq(long time, int line, boolean raised) {
    set(time, line == 1 ? Signal.IRQ1 : Signal.IRQ12, raised);
  }

  /**
   * Writes the rest and closes the file. Later calls do nothing.
   *
   * @param time the simulated time at which the run ended
   * @throws IOException if this or any earlier write failed
   */
  public synchronized void end(long time) throws IOException {
    if (ended) {
      return;
    }
    ended = true;
    try (out) {
      stamp(Math.max(time + offset, lastStamp + RUN_OUT));
      flush();
      if (failure != null) {
        throw failure;
      }
    }
  }

  private void set(long time, Signal clock, boolean clockHigh, Signal data, boolean dataHigh) {
    set(time, clock, clockHigh);
    set(time, data, dataHigh);
  }

  private void set(long time, Signal signal, boolean high) {
    if (ended) {
      return;
    }
    if (time < lastHeard) {
      // No $comment marks the place, because sigrok stops reading at one.
      offset += lastHeard + SPLICE - time;
    }
    lastHeard = time;
    Boolean before = levels.put(signal, high);
    if ((before == null || before != high) && wires.contains(signal.wire)) {
      stamp(time + offset);
      pending.append(high ? '1' : '0').append(signal.code).append('\n');
    }
    if (pending.length() >= BLOCK) {
      flush();
    }
  }

  private void stamp(long time) {
    if (time > lastStamp) {
      lastStamp = time;
      pending.append('#').append(time).append('\n');
    }
  }

  /** A probe must not throw into the machine, so a failure waits for {@link #end}. */
  private void flush() {
    try {
      if (failure == null) {
        out.append(pending).flush();
      }
    } catch (IOException e) {
      failure = e;
    }
    pending.setLength(0);
  }
}
