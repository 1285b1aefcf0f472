package dev.keywire.cli;

import dev.keywire.Keystrokes;
import dev.keywire.analyser.capture.Signals;
import dev.keywire.analyser.guest.Conversation;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.Nanos;
import dev.keywire.dos.DosPc;
import dev.keywire.dos.Ending;
import dev.keywire.dos.UnsupportedFeatureException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of a DOS program: it types from the program's start, and knows when the run is over. */
final class DosRun {
  /** How long a program must only wait for a key before a headless run leaves it. */
  private static final long PATIENCE = 3 * Nanos.SECOND;

  /** How closely typing follows the program's start. */
  private static final long SELF_TEST_STEP = Nanos.MILLISECOND;

  /** How often a headless run looks at whether to go on. */
  private static final long HEADLESS_STEP = Nanos.millis(50);

  private final DosPc pc;
  private final @Nullable Keystrokes typing;
  private final OptionalLong timeLimit;
  private @Nullable WaveformFiles waveforms;
  private Consumer<DosPc> watcher = unused -> {};
  private boolean watched;
  private long deadline = Long.MAX_VALUE;
  private boolean started;
  private volatile boolean stopped;
  private @Nullable UnsupportedFeatureException lack;

  /** The time limit is in nanoseconds from the program's start. */
  DosRun(DosPc pc, @Nullable Keystrokes typing, OptionalLong timeLimit) {
    this.pc = pc;
    this.typing = typing;
    this.timeLimit = timeLimit;
  }

  DosPc pc() {
    return pc;
  }

  /** Has the run recorded from power-on, and a capture replayed from the program's start. */
  DosRun attach(WaveformFiles waveforms) {
    this.waveforms = waveforms;
    return this;
  }

  /** Starts a capture in place of the keyboard. The waveform files will close it. */
  void replayNow(Signals capture) {
    Objects.requireNonNull(waveforms).replayOnce(capture, pc.keywire());
  }

  /** Has the PC handed over before it first runs, and that of each restart too. */
  DosRun watch(Consumer<DosPc> watcher) {
    this.watcher = watcher;
    return this;
  }

  /** Has a PC's accesses to the ports explained to an observer. It must not have run yet. */
  static Conversation listen(DosPc pc, Conversation.Observer observer) {
    Conversation conversation =
        new Conversation(pc.keywire(), () -> pc.startTime().isPresent(), observer);
    pc.setPortListener(conversation::access);
    return conversation;
  }

  /** A run on another PC that goes on with this one's time limit and waveform files. */
  DosRun restartOn(DosPc other) {
    DosRun next = new DosRun(other, null, timeLeft());
    next.waveforms = waveforms;
    next.watcher = watcher;
    return next;
  }

  /** Runs until this many nanoseconds after power-on, or until the run is over. */
  void runUntil(long nanos) {
    if (!watched) {
      watched = true;
      watcher.accept(pc);
      if (waveforms != null) {
        waveforms.record(pc.keywire());
      }
    }
    try {
      while (!started && !isOver() && pc.now() < nanos) {
        pc.runUntil((pc.now() / SELF_TEST_STEP + 1) * SELF_TEST_STEP);
        pc.startTime().ifPresent(this::start);
      }
      if (!isOver()) {
        pc.runUntil(Math.min(nanos, deadline));
      }
    } catch (UnsupportedFeatureException e) {
      lack = e;
    }
  }

  /**
   * Runs as fast as it can until the run is over, nothing more can come of it, or it is no longer
   * wanted. Returns whether it came to rest.
   */
  boolean runHeadlessWhile(BooleanSupplier wanted) {
    while (!isOver() && !isIdle() && wanted.getAsBoolean()) {
      runUntil(pc.now() + HEADLESS_STEP);
    }
    return isOver() || isIdle();
  }

  /** Ends the run where it stands. Any thread may call this. */
  void stop() {
    stopped = true;
  }

  /** Whether the program has ended or been stopped, or its time is up. */
  boolean isOver() {
    return stopped || lack != null || pc.ending().isPresent() || pc.now() >= deadline;
  }

  /** What is left of the time limit, if there is one. */
  OptionalLong timeLeft() {
    return started && timeLimit.isPresent() ? OptionalLong.of(deadline - pc.now()) : timeLimit;
  }

  /** Whether the program was stopped for needing what the PC lacks. */
  boolean lacksSomething() {
    return lack != null;
  }

  /** The program's own, or 0 if it is still running, or 2 if it needed what the PC lacks. */
  int exitCode() {
    return lack != null ? BadInput.EXIT_CODE : pc.exitCode().orElse(0);
  }

  /** Why the run ended, if it was not in one of the ordinary ways. */
  Optional<String> mishap() {
    if (lack != null) {
      return Optional.of(String.valueOf(lack.getMessage()));
    }
    if (pc.ending().isEmpty() && pc.keywire().isTyping() && isIdle()) {
      return Optional.of("the machine takes no more keys, so some of --type was not typed");
    }
    if (pc.ending().isEmpty() && pc.keywire().workbench().isReplaying() && isIdle()) {
      return Optional.of("the machine takes no more keys, so some of --replay was not played");
    }
    return switch (pc.ending().orElse(Ending.EXITED)) {
      case EXITED -> Optional.empty();
      case RESET -> Optional.of("the PC was reset, which ends the run");
      case HALTED -> Optional.of("the program halted the processor with interrupts disabled");
    };
  }

  private void start(long startTime) {
    started = true;
    timeLimit.ifPresent(limit -> deadline = startTime + limit);
    if (typing != null) {
      pc.keywire().type(typing);
    }
    if (waveforms != null) {
      waveforms.replay(pc.keywire());
    }
  }

  /** Each key starts the wait afresh, so one that outlasts every pause means typing is stuck. */
  private boolean isIdle() {
    long pauses = typing != null && pc.keywire().isTyping() ? typing.pauseTime() : 0;
    if (waveforms != null && pc.keywire().workbench().isReplaying()) {
      pauses += waveforms.replayLength();
    }
    return timeLimit.isEmpty() && pc.keyWaitTime() >= PATIENCE + pauses;
  }
}
