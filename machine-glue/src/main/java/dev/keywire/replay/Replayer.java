package dev.keywire.replay;

import static dev.keywire.bus.Lines.CLOCK;

import dev.keywire.bus.AtDeviceLink;
import dev.keywire.bus.ByteQueue;
import dev.keywire.bus.Cable;
import dev.keywire.bus.Connector;
import dev.keywire.bus.DeviceLink;
import dev.keywire.bus.Lines;
import dev.keywire.bus.LinkTiming;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.Timer;
import org.jspecify.annotations.Nullable;

/**
 * A recorded keyboard on the cable. It drives each frame's edges as they were captured, and heeds
 * the host as a keyboard must: it waits for free lines, and repeats a frame that was cut off.
 *
 * <p>It invents nothing. It takes a byte from the host only when the next frame was a reply, and
 * otherwise lets the host time out.
 */
public final class Replayer implements Stateful {
  private static final long FREE_BEFORE_SENDING = Nanos.micros(50);

  /** How much longer than the recorded host this one may take to ask for a recorded reply. */
  private static final long PATIENCE = Nanos.millis(20);

  private enum Phase {
    OFF,
    WAITING,
    SENDING
  }

  private final Scheduler scheduler;
  private final Connector lines;
  private final Timer timer;
  private final DeviceLink receiver;
  private Tape tape;

  /** Opened at first need, so that a restore which is then refused has not touched the tape. */
  private @Nullable TakeCutter takes;

  private Phase phase = Phase.OFF;
  private long takesPlayed;
  private int step;

  /** The simulated time of the capture's time 0. */
  private long origin;

  /** How far behind the capture's time the frame under way is. */
  private long lateness;

  /** Makes a replayer that is stopped. */
  public Replayer(Scheduler scheduler, Cable cable, Tape tape) {
    this.scheduler = scheduler;
    this.tape = tape;
    lines = cable.connect((edges, levels) -> waitForTurn());
    timer = scheduler.newTimer(this::timerFired);
    receiver = new AtDeviceLink(scheduler, cable, LinkTiming.TYPICAL, new Listening());
  }

  /** Plays a tape from its start, which is now. */
  public void start(Tape tape) {
    stop();
    this.tape = tape;
    takesPlayed = 0;
    origin = scheduler.now();
    cueNextTake();
  }

  /** Lets go of the lines at once. */
  public void stop() {
    phase = Phase.OFF;
    takes = null;
    timer.stop();
    receiver.setEnabled(false);
    lines.watch(Lines.NONE);
    lines.drive(Lines.NONE);
  }

  public boolean isPlaying() {
    return phase != Phase.OFF;
  }

  private TakeCutter takes() {
    if (takes == null) {
      takes = new TakeCutter(tape);
      takes.skip(takesPlayed);
    }
    return takes;
  }

  private void cueNextTake() {
    Take take = takes().peek();
    if (take != null && take.isReply()) {
      origin += PATIENCE;
    }
    becomeIdle();
  }

  private void becomeIdle() {
    phase = Phase.WAITING;
    lines.drive(Lines.NONE);
    lines.watch(Lines.ANY_EDGE);
    waitForTurn();
  }

  private void waitForTurn() {
    Take take = takes().peek();
    if (take == null) {
      stop();
      return;
    }
    receiver.setEnabled(take.isReply());
    if (lines.levels() == Lines.BOTH) {
      timer.startAt(Math.max(scheduler.now() + FREE_BEFORE_SENDING, origin + take.start()));
    } else {
      timer.stop();
    }
  }

  private void timerFired() {
    Take take = takes().peek();
    if (phase == Phase.OFF || take == null) {
      stop();
      return;
    }
    if (phase == Phase.WAITING) {
      phase = Phase.SENDING;
      step = 0;
      lateness = scheduler.now() - origin - take.start();
      lines.watch(Lines.NONE);
      receiver.setEnabled(false);
    }
    send(take);
  }

  private void send(Take take) {
    if (step >= take.steps().size() - 1) {
      takes().skip(1);
      takesPlayed++;
      cueNextTake();
      return;
    }
    Take.Step due = take.steps().get(step++);
    boolean inhibited = (lines.pulled() & CLOCK) == 0 && !lines.isClockHigh();
    if (inhibited && due.time() <= take.commit()) {
      becomeIdle();
      return;
    }
    timer.startAt(origin + lateness + take.steps().get(step).time());
    lines.drive(~due.levels() & Lines.BOTH);
  }

  @Override
  public void transfer(State state) {
    phase = state.choice("phase", phase);
    takesPlayed = state.number("takesPlayed", takesPlayed, 0, Integer.MAX_VALUE);
    step = state.integer("step", step, 0, Integer.MAX_VALUE);
    origin = state.number("origin", origin, -Tape.MAX_TIME, Scheduler.END_OF_TIME);
    lateness = state.time("lateness", lateness);
    state.part("lines", lines);
    state.part("timer", timer);
    state.part("receiver", receiver);
  }

  /** Takes whatever the host sends as the cue for the recorded reply. */
  private final class Listening implements DeviceLink.Firmware {
    @Override
    public int nextByte() {
      return ByteQueue.NONE;
    }

    @Override
    public void sent(int value) {}

    @Override
    public void received(int value) {
      Take reply = takes().peek();
      if (reply != null) {
        origin = scheduler.now() + reply.replyDelay() - reply.start();
        waitForTurn();
      }
    }
  }
}
