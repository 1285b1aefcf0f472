package dev.keywire.peripherals.thermometer;

import dev.keywire.bus.AtFrame;
import dev.keywire.bus.Cable;
import dev.keywire.bus.Connector;
import dev.keywire.bus.LineListener;
import dev.keywire.bus.Lines;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/**
 * Reads the frames in both directions from the levels alone, and never pulls a line.
 *
 * <p>It cannot see who pulls the clock, so an inhibit looks like a clock pulse until it has lasted
 * too long. That is found out at the next edge, which spares a timer.
 */
final class LineWatcher implements LineListener, Stateful {
  /** What a frame with bad parity, or a command with no stop bit or acknowledge, is reported as. */
  static final int GARBLED = -1;

  /** What the watcher tells. */
  interface Traffic {
    /** The host has asked to send, and no device has begun to clock yet. */
    void requestToSend();

    /** A frame from the host has had its last falling edge. */
    void hostSent(int value);

    /** A frame to the host has had its last falling edge; it began after this long a silence. */
    void deviceSent(int value, long silence);
  }

  /** The protocol allows 50 µs for each half of a clock pulse; AN1723 waits this long. */
  private static final long LONGEST_HALF_PULSE = Nanos.micros(70);

  private static final int STOP_BIT = AtFrame.BITS - 1;

  private enum Phase {
    IDLE,
    REQUESTED,
    FROM_HOST,
    ACKNOWLEDGING,
    TO_HOST
  }

  private final Scheduler scheduler;
  private final Traffic traffic;
  private final Connector lines;
  private Phase phase = Phase.IDLE;
  private int frame;
  private int bit;
  private long lastEdge;
  private long silence;

  LineWatcher(Scheduler scheduler, Cable cable, Traffic traffic) {
    this.scheduler = scheduler;
    this.traffic = traffic;
    lines = cable.connect(this);
    lines.watch(Lines.ANY_EDGE);
  }

  void reset() {
    phase = Phase.IDLE;
  }

  /** Whether a frame is being clocked, or the host is waiting for one to be. */
  boolean isInFrame() {
    return phase == Phase.REQUESTED
        || (phase != Phase.IDLE && scheduler.now() - lastEdge <= LONGEST_HALF_PULSE);
  }

  @Override
  public void linesChanged(int edges, int levels) {
    if (!isInFrame()) {
      phase = Phase.IDLE;
    }
    if ((edges & Lines.CLOCK_FALL) != 0) {
      lastEdge = scheduler.now();
      clockFell(Lines.dataBit(levels));
    } else if ((edges & Lines.CLOCK_RISE) != 0) {
      lastEdge = scheduler.now();
      clockRose(Lines.dataBit(levels));
    } else if (phase == Phase.REQUESTED) {
      phase = Phase.IDLE;
    } else if (phase == Phase.IDLE && levels == Lines.CLOCK) {
      silence = scheduler.now() - lastEdge;
      lastEdge = scheduler.now();
      begin(Phase.TO_HOST);
    }
  }

  private void clockFell(int data) {
    if (phase == Phase.REQUESTED) {
      begin(Phase.FROM_HOST);
    } else if (phase == Phase.FROM_HOST && bit == STOP_BIT) {
      phase = Phase.ACKNOWLEDGING;
      boolean complete = frame >> STOP_BIT == 1 && data == 0;
      traffic.hostSent(complete ? value() : GARBLED);
    } else if (phase == Phase.TO_HOST && bit == STOP_BIT) {
      // The stop bit is not checked: this edge may be an inhibit that came too late to abort.
      phase = Phase.IDLE;
      traffic.deviceSent(value(), silence);
    } else if (phase == Phase.TO_HOST) {
      frame |= data << bit++;
    }
  }

  private void clockRose(int data) {
    if (phase == Phase.FROM_HOST && bit < STOP_BIT) {
      frame |= data << ++bit;
    } else if (phase == Phase.ACKNOWLEDGING) {
      phase = Phase.IDLE;
    } else if (phase == Phase.IDLE && data == 0) {
      phase = Phase.REQUESTED;
      traffic.requestToSend();
    }
  }

  private void begin(Phase direction) {
    phase = direction;
    frame = 0;
    bit = 0;
  }

  private int value() {
    return AtFrame.hasOddParity(frame) ? AtFrame.value(frame) : GARBLED;
  }

  @Override
  public void transfer(State state) {
    phase = state.choice("phase", phase);
    frame = state.integer("frame", frame, 0, (1 << AtFrame.BITS) - 1);
    bit = state.integer("bit", bit, 0, STOP_BIT);
    lastEdge = state.number("lastEdge", lastEdge, 0, scheduler.now());
    silence = state.time("silence", silence);
  }
}
