package dev.keywire.display.scope;

import dev.keywire.display.ui.Toolbar;
import java.util.List;

/** The buttons that pause a machine and slow it down. */
public final class PaceButtons {
  private static final List<Integer> SLOWDOWNS = List.of(1000, 100, 10, 1);

  private PaceButtons() {}

  public static void add(Toolbar toolbar, Pace pace) {
    toolbar.button("Pause", pace.isPaused(), pace::togglePause);
    toolbar.space();
    for (int slowdown : SLOWDOWNS) {
      String label = slowdown == 1 ? "Full" : "1/" + slowdown;
      toolbar.button(label, pace.slowdown() == slowdown, () -> pace.setSlowdown(slowdown));
    }
    toolbar.label("Speed");
    toolbar.space();
  }
}
