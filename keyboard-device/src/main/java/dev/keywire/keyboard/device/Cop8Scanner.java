package dev.keywire.keyboard.device;

import dev.keywire.bus.Nanos;
import dev.keywire.bus.State;

/**
 * The COP888CL's scan, from National's AN-734. A ghost brings the error code, and no new key is
 * taken until it has gone. With no key down the processor halts, so the next key starts a scan of
 * its own and does not wait for one.
 *
 * <p>Left out: the desktop version for the COP943C, which never halts.
 */
final class Cop8Scanner extends MatrixScanner {
  /** An allowance for the oscillator to start. The note gives no figure. */
  private static final long WAKE_UP = Nanos.micros(700);

  private final KeyEncoder encoder;
  private long earliestScan;
  private boolean ghosted;

  Cop8Scanner(Parts parts, KeyEvents events) {
    super(parts, events);
    encoder = parts.encoder();
  }

  @Override
  void beginScan() {
    super.beginScan();
    earliestScan = scheduler.now() + timing.period();
    if (hasRectangle() != ghosted) {
      ghosted = !ghosted;
      if (ghosted) {
        encoder.beginError();
      } else {
        encoder.endError();
      }
    }
  }

  @Override
  boolean admits(Contact contact) {
    return !ghosted;
  }

  @Override
  boolean mayHalt() {
    return !isScanDue() && !isHeldAwake();
  }

  private boolean isHeldAwake() {
    return ghosted || keysDown() > 0;
  }

  @Override
  long nextScanTime() {
    long now = scheduler.now();
    if (!isHeldAwake()) {
      return Math.max(earliestScan, now + WAKE_UP);
    }
    return earliestScan + Nanos.roundUp(Math.max(0, now + 1 - earliestScan), timing.period());
  }

  @Override
  void reset() {
    super.reset();
    ghosted = false;
  }

  @Override
  public void transfer(State state) {
    super.transfer(state);
    earliestScan = state.number("earliestScan", earliestScan, 0, scheduler.now() + timing.period());
    ghosted = state.flag("ghosted", ghosted);
  }
}
