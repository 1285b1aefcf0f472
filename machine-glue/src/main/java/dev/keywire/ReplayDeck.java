package dev.keywire;

import dev.keywire.bus.Cable;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.replay.Replayer;
import dev.keywire.replay.Tape;
import org.jspecify.annotations.Nullable;

/**
 * Where a capture takes the keyboard's place. Until one does, nothing is on the cable for it, and
 * nothing is in a snapshot.
 */
final class ReplayDeck implements Stateful {
  private static final String CAPTURE = "capture";

  private final Scheduler scheduler;
  private final Cable cable;
  private @Nullable Tape tape;
  private @Nullable Replayer replayer;

  ReplayDeck(Scheduler scheduler, Cable cable) {
    this.scheduler = scheduler;
    this.cable = cable;
  }

  void play(Tape tape) {
    this.tape = tape;
    replayer(tape).start(tape);
  }

  void stop() {
    if (replayer != null) {
      replayer.stop();
    }
  }

  boolean isPlaying() {
    return replayer != null && replayer.isPlaying();
  }

  /** The capture outlives an assembly, so that a snapshot can go back into it. */
  void takeTapeFrom(ReplayDeck other) {
    tape = other.tape;
  }

  private Replayer replayer(Tape tape) {
    if (replayer == null) {
      replayer = new Replayer(scheduler, cable, tape);
    }
    return replayer;
  }

  @Override
  public void transfer(State state) {
    if (!isPlaying() && !state.holds(CAPTURE)) {
      return;
    }
    if (tape == null || !state.text(CAPTURE, tape.fingerprint()).equals(tape.fingerprint())) {
      throw new SnapshotException(
          "the snapshot was saved during a replay; replay the same capture, then restore it");
    }
    replayer(tape).transfer(state);
  }
}
