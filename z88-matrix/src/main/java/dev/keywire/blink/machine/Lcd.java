package dev.keywire.blink.machine;

import dev.keywire.blink.Z88Listener;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.Timer;

/**
 * COM.LCDON, and what a user sees of it. OZ sets the bit for a moment on every wake from coma, even
 * if it stays off, and that is too short to show.
 */
final class Lcd implements Stateful {
  /** OZ's longest pulse is 0.55 ms. */
  private static final long TIME_TO_SHOW = Nanos.millis(2);

  private final Z88Listener listener;
  private final Timer timer;

  private boolean showing;
  private boolean pulseExpected;

  Lcd(Scheduler scheduler, Z88Listener listener) {
    this.listener = listener;
    timer = scheduler.newTimer(() -> show(true));
  }

  /** The bit itself. */
  boolean isEnabled() {
    return showing || timer.isRunning();
  }

  boolean isShowing() {
    return showing;
  }

  void setEnabled(boolean enabled) {
    if (enabled == isEnabled()) {
      return;
    }
    if (enabled && pulseExpected) {
      timer.startAfter(TIME_TO_SHOW);
    } else {
      timer.stop();
      show(enabled);
    }
  }

  /** If the display is dark, it next shows only once the bit has stayed set. */
  void expectPulse() {
    pulseExpected = !showing;
  }

  private void show(boolean on) {
    if (on != showing) {
      showing = on;
      pulseExpected = false;
      listener.display(on);
    }
  }

  @Override
  public void transfer(State state) {
    state.part("timer", timer);
    showing = state.flag("showing", showing);
    pulseExpected = state.flag("pulseExpected", pulseExpected);
  }
}
