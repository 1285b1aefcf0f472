package dev.keywire;

import dev.keywire.bus.Cable;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.replay.Recording;
import dev.keywire.replay.Replayer;
import org.jspecify.annotations.Nullable;

/**
 * Where a capture takes the keyboard's place. Until one does, nothing is on the cable for it, and
 * nothing is in a snapshot.
 */
final class ReplaySlot implements Stateful {
  private static final String CAPTURE = "capture";

  private final Scheduler scheduler;
  private final Cable cable;
  private @Nullable Recording recording;
  private @Nullable Replayer replayer;

  ReplaySlot(Scheduler scheduler, Cable cable) {
    this.scheduler = scheduler;
    this.cable = cable;
  }

  void play(Recording recording) {
    this.recording = recording;
    replayer(recording).start(recording);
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
  void takeRecordingFrom(ReplaySlot other) {
    recording = other.recording;
  }

  private Replayer replayer(Recording recording) {
    if (replayer == null) {
      replayer = new Replayer(scheduler, cable, recording);
    }
    return replayer;
  }

  @Override
  public void transfer(State state) {
    if (!isPlaying() && !state.holds(CAPTURE)) {
      return;
    }
    if (recording == null
        || !state.text(CAPTURE, recording.fingerprint()).equals(recording.fingerprint())) {
      throw new SnapshotException(
          "the snapshot was saved during a replay; replay the same capture, then restore it");
    }
    replayer(recording).transfer(state);
  }
}
