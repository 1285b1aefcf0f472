package dev.keywire.cli;

import dev.keywire.blink.Z88Listener;
import dev.keywire.bus.Nanos;
import dev.keywire.display.Z88Run;
import dev.keywire.z88.Z88;
import java.util.OptionalLong;

/** A Z88 that follows no script: it is worked from the window and by {@code --type}. */
final class LiveZ88 implements Z88Run {
  /** Long enough for the routine to accept the last key. */
  private static final long HEADLESS_STEP = Nanos.millis(100);

  private final Z88.Builder builder;
  private final Z88Typing typing;
  private final long deadline;
  private Z88 z88;
  private volatile boolean stopped;

  LiveZ88(Z88.Builder parts, Z88Typing typing, OptionalLong timeLimit) {
    builder = parts.scanRoutine();
    this.typing = typing;
    deadline = timeLimit.orElse(Long.MAX_VALUE);
    z88 = builder.build();
  }

  @Override
  public Z88 start(Z88Listener listener) {
    z88 = builder.listener(listener).build();
    return z88;
  }

  @Override
  public void runUntil(long nanos) {
    typing.runUntil(z88, Math.min(nanos, deadline));
  }

  @Override
  public boolean isOver() {
    return stopped || z88.now() >= deadline;
  }

  /** Runs as fast as it can until all is typed. */
  void runHeadless() {
    for (boolean last = false; !last && !isOver(); ) {
      last = typing.isDone(z88);
      runUntil(z88.now() + HEADLESS_STEP);
    }
  }

  /** Ends the run where it stands. Any thread may call this. */
  void stop() {
    stopped = true;
  }

  String typedText() {
    return z88.typedText();
  }
}
