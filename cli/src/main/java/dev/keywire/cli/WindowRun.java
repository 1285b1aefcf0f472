package dev.keywire.cli;

import dev.keywire.Keywire;
import dev.keywire.Layout;
import dev.keywire.display.PcRun;
import dev.keywire.dos.DosPc;
import dev.keywire.dos.Program;
import java.util.Optional;

/** A run as the window drives it. The window starts another when the user changes a part. */
final class WindowRun implements PcRun {
  private final Program program;
  private final Layout layout;
  private volatile DosRun run;
  private volatile boolean stopped;

  WindowRun(Program program, Layout layout, DosRun first) {
    this.layout = layout;
    this.program = program;
    run = first;
  }

  /** Ends the run, and closes the window if there is one. Any thread may call this. */
  void stop() {
    stopped = true;
    run.stop();
  }

  /** The run that was last started. */
  DosRun latest() {
    return run;
  }

  @Override
  public String program() {
    return program.name();
  }

  @Override
  public DosPc pc() {
    return run.pc();
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public void runUntil(long nanos) {
    run.runUntil(nanos);
  }

  @Override
  public boolean isOver() {
    return run.isOver();
  }

  @Override
  public boolean mustClose() {
    return stopped || (run.timeLeft().orElse(1) <= 0 && pc().startTime().isPresent());
  }

  @Override
  public Optional<String> mishap() {
    return run.mishap();
  }

  @Override
  public void restart(Keywire.Builder parts) {
    run = run.restartOn(new DosPc(parts, program));
  }
}
