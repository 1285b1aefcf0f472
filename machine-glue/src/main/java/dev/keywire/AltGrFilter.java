package dev.keywire;

import dev.keywire.bus.Nanos;
import dev.keywire.keyboard.Key;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Drops the left Ctrl that Windows makes up ahead of each AltGr. A real left Ctrl goes through with
 * the next key event, or after 30 ms. Other systems need no filter.
 *
 * <p>Times are in nanoseconds on any of the host's clocks.
 *
 * <p>In Java and C, an instance belongs to one thread.
 */
public final class AltGrFilter {
  private static final long LONGEST_GAP = Nanos.millis(30);

  private final Consumer<Key> press;
  private final Consumer<Key> release;
  private boolean controlWaiting;
  private long controlTime;

  /** Makes a filter that passes keys on, as to {@link Input#keyDown} and {@link Input#keyUp}. */
  public AltGrFilter(Consumer<Key> press, Consumer<Key> release) {
    this.press = Objects.requireNonNull(press);
    this.release = Objects.requireNonNull(release);
  }

  /** Takes a press, or the host's repeat of one. */
  public void keyDown(Key key, long now) {
    if (key == Key.ALT_RIGHT) {
      controlWaiting = false;
    }
    admitControl();
    if (key == Key.CONTROL_LEFT) {
      controlWaiting = true;
      controlTime = now;
    } else {
      press.accept(key);
    }
  }

  /** Takes a release. That of a false Ctrl is passed on too, and does no harm. */
  public void keyUp(Key key) {
    admitControl();
    release.accept(key);
  }

  /** Lets a Ctrl through that has waited long enough. Call it once a frame, after the events. */
  public void poll(long now) {
    if (now - controlTime >= LONGEST_GAP) {
      admitControl();
    }
  }

  /** Forgets a Ctrl that is waiting, for when the focus is lost. */
  public void clear() {
    controlWaiting = false;
  }

  private void admitControl() {
    if (controlWaiting) {
      controlWaiting = false;
      press.accept(Key.CONTROL_LEFT);
    }
  }
}
