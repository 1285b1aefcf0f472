package dev.keywire.z88;

import dev.keywire.blink.Cause;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.ScanResult;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import dev.keywire.blink.machine.Blink;

/** Remembers what the host was last told, so that it hears only changes, even across a restore. */
final class Z88Outputs implements Z88Listener {
  private final Z88Listener host;
  private CpuState state = CpuState.AWAKE;
  private boolean clockRunning = true;
  private boolean interruptRaised;
  private boolean displayOn;

  Z88Outputs(Z88Listener host, boolean displayOn) {
    this.host = host;
    this.displayOn = displayOn;
  }

  /** Drives the outputs from a Blink that has taken another's place. */
  void follow(Blink blink) {
    display(blink.isDisplayOn());
    stateChanged(blink.cpuState(), Cause.HOST);
    clock(blink.cpuState() == CpuState.AWAKE);
    interrupt(blink.isInterruptRaised());
  }

  @Override
  public void stateChanged(CpuState newState, Cause cause) {
    if (newState != state) {
      state = newState;
      host.stateChanged(newState, cause);
    }
  }

  @Override
  public void clock(boolean running) {
    if (running != clockRunning) {
      clockRunning = running;
      host.clock(running);
    }
  }

  @Override
  public void interrupt(boolean raised) {
    if (raised != interruptRaised) {
      interruptRaised = raised;
      host.interrupt(raised);
    }
  }

  @Override
  public void display(boolean on) {
    if (on != displayOn) {
      displayOn = on;
      host.display(on);
    }
  }

  @Override
  public void scanned(long keys, ScanResult result) {
    host.scanned(keys, result);
  }

  @Override
  public void keystroke(Z88Key key, char character) {
    host.keystroke(key, character);
  }

  @Override
  public void released(Z88Key key) {
    host.released(key);
  }
}
