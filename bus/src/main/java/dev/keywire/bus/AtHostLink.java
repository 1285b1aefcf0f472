package dev.keywire.bus;

import static dev.keywire.bus.Lines.CLOCK;
import static dev.keywire.bus.Lines.DATA;
import static dev.keywire.bus.Nanos.micros;

/**
 * An 8042's end of one cable: it inhibits, receives and sends, on the device's clock.
 *
 * <p>From the IBM AT firmware and AN1723. Like that firmware it checks parity only, and looks for
 * the acknowledge on the data line alone. It also reads IBM's XT frames, for the AT's PC mode.
 */
public final class AtHostLink implements LineListener, Stateful {
  /** What the link tells the controller. The link inhibits before all but the first two. */
  public interface Client {
    /** A device has begun a frame. */
    default void frameBegan() {}

    /** The device acknowledged the byte. Both lines are free. */
    default void sent() {}

    /** A whole frame came in. */
    void received(int value, boolean parityGood);

    /** What looked like the start of a frame was a short pulse on the clock line. */
    default void glitched() {}

    /** The device did not take the byte, or stopped part-way. */
    default void sendTimedOut() {}

    /** No frame began within the limit, or one began and did not end. */
    default void receiveTimedOut() {}
  }

  /** AN1723: data follows the clock down after 35 µs. */
  private static final long REQUEST_LEAD = micros(35);

  /** AN1723 allows 50 µs. Late in that span leaves the short extra pulse that captures show. */
  private static final long INHIBIT_DELAY = micros(47);

  private static final long DATA_DELAY = micros(8);
  private static final long SHORTEST_PULSE = micros(10);

  private enum Step {
    HOLDING,
    LISTENING,
    RECEIVING,
    RECEIVED,
    REQUESTING,
    REQUESTED,
    AWAITING_CLOCK,
    CHANGING_DATA,
    AWAITING_ACKNOWLEDGE,
    ACKNOWLEDGING
  }

  private final Scheduler scheduler;
  private final HostLinkTiming timing;
  private final Client client;
  private final Connector lines;
  private final Timer timer;

  private Step step = Step.HOLDING;
  private boolean xtFrames;
  private int frame;
  private int clocks;
  private long frameStart;

  /** Makes a link that inhibits. */
  public AtHostLink(Scheduler scheduler, Cable cable, HostLinkTiming timing, Client client) {
    this.scheduler = scheduler;
    this.timing = timing;
    this.client = client;
    lines = cable.connect(this);
    timer = scheduler.newTimer(this::timerFired);
    inhibit();
  }

  /** Chooses IBM's XT frames, between which the host holds data low rather than the clock. */
  public void setXtFrames(boolean xtFrames) {
    this.xtFrames = xtFrames;
  }

  /** Drops any frame and holds the device off. */
  public void inhibit() {
    hold(xtFrames ? DATA : CLOCK);
  }

  /** Drops any frame and pulls exactly these lines low. */
  public void hold(int lowLines) {
    step = Step.HOLDING;
    timer.stop();
    lines.watch(Lines.NONE);
    lines.drive(lowLines);
  }

  /** Lets the lines go and waits for a frame, for however long. */
  public void listen() {
    hold(Lines.NONE);
    step = Step.LISTENING;
    lines.watch(Lines.CLOCK_FALL);
    if (xtFrames && !lines.isClockHigh()) {
      // An IBM keyboard finds out whether we are ready after it has dropped the clock.
      beginFrame(Lines.NONE);
    }
  }

  /** Lets the lines go and waits for a frame to begin within the limit. */
  public void listen(long limit) {
    listen();
    timer.startAfter(limit);
  }

  public void send(int value) {
    hold(CLOCK);
    frame = AtFrame.of(value);
    clocks = 0;
    waitFor(Step.REQUESTING, REQUEST_LEAD);
  }

  /** Whether a frame has come so far that its sender would not repeat it after an inhibit. */
  public boolean isCommitted() {
    return step == Step.RECEIVED
        || (step == Step.RECEIVING && (xtFrames || clocks >= AtFrame.CLOCKS_TO_COMMIT));
  }

  /** The lines that the host is pulling low. */
  public int pulled() {
    return lines.pulled();
  }

  public int levels() {
    return lines.levels();
  }

  @Override
  public void linesChanged(int edges, int levels) {
    if (step == Step.RECEIVING && (edges & Lines.CLOCK_FALL) != 0) {
      takeBit(levels);
    } else {
      onOtherEdge(levels);
    }
  }

  private void takeBit(int levels) {
    frame |= Lines.dataBit(levels) << clocks;
    if (++clocks >= (xtFrames ? FrameFormat.XT_IBM.clocks() : AtFrame.BITS)) {
      lines.watch(Lines.NONE);
      waitFor(Step.RECEIVED, INHIBIT_DELAY);
    }
  }

  private void onOtherEdge(int levels) {
    switch (step) {
      case LISTENING -> beginFrame(levels);
      case RECEIVING -> endFirstPulse();
      case AWAITING_CLOCK -> waitFor(Step.CHANGING_DATA, DATA_DELAY);
      case AWAITING_ACKNOWLEDGE -> {
        lines.watch(Lines.DATA_RISE);
        waitFor(Step.ACKNOWLEDGING, timing.bitLimit());
      }
      case ACKNOWLEDGING -> {
        hold(Lines.NONE);
        client.sent();
      }
      default -> {}
    }
  }

  private void beginFrame(int levels) {
    frame = Lines.dataBit(levels);
    clocks = 1;
    frameStart = scheduler.now();
    lines.watch(Lines.CLOCK_RISE);
    waitFor(Step.RECEIVING, timing.frameLimit());
    client.frameBegan();
  }

  private void endFirstPulse() {
    if (xtFrames || scheduler.now() - frameStart >= SHORTEST_PULSE) {
      lines.watch(Lines.CLOCK_FALL);
    } else {
      inhibit();
      client.glitched();
    }
  }

  private void timerFired() {
    switch (step) {
      case HOLDING -> {}
      case RECEIVED -> {
        inhibit();
        if (xtFrames) {
          client.received((frame >> FrameFormat.XT_IBM.startBits()) & 0xFF, true);
        } else {
          client.received(AtFrame.value(frame), AtFrame.hasOddParity(frame));
        }
      }
      case LISTENING, RECEIVING -> {
        inhibit();
        client.receiveTimedOut();
      }
      case REQUESTING -> {
        lines.pull(DATA);
        waitFor(Step.REQUESTED, timing.requestHold());
      }
      case REQUESTED -> {
        lines.release(CLOCK);
        lines.watch(Lines.CLOCK_FALL);
        waitFor(Step.AWAITING_CLOCK, timing.startLimit());
      }
      case CHANGING_DATA -> putNextBit();
      case AWAITING_CLOCK, AWAITING_ACKNOWLEDGE, ACKNOWLEDGING -> {
        inhibit();
        client.sendTimedOut();
      }
    }
  }

  private void putNextBit() {
    clocks = Math.min(clocks + 1, AtFrame.BITS - 1);
    lines.putData(frame >> clocks);
    boolean stopBit = clocks == AtFrame.BITS - 1;
    lines.watch(stopBit ? Lines.DATA_FALL : Lines.CLOCK_FALL);
    waitFor(
        stopBit ? Step.AWAITING_ACKNOWLEDGE : Step.AWAITING_CLOCK, timing.bitLimit() - DATA_DELAY);
  }

  private void waitFor(Step next, long delay) {
    step = next;
    timer.startAfter(delay);
  }

  @Override
  public void transfer(State state) {
    state.part("lines", lines);
    state.part("timer", timer);
    step = state.choice("step", step);
    xtFrames = state.flag("xtFrames", xtFrames);
    frame = state.integer("frame", frame, 0, AtFrame.MASK);
    clocks = state.integer("clocks", clocks, 0, AtFrame.BITS);
    frameStart = state.time("frameStart", frameStart);
  }
}
