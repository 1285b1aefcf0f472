package dev.keywire.display.z88;

import dev.keywire.blink.CpuState;
import dev.keywire.display.scope.Pace;
import dev.keywire.display.scope.PaceButtons;
import dev.keywire.display.ui.Box;
import dev.keywire.display.ui.Canvas;
import dev.keywire.display.ui.Theme;
import dev.keywire.display.ui.TimeLabels;
import dev.keywire.display.ui.Toolbar;
import dev.keywire.display.ui.Widgets;
import dev.keywire.display.z88.History.Change;
import java.util.List;

/** Awake, snooze or coma: the state now, and each one's turns around the last key. */
final class StatePanel {
  private static final double NAMES_WIDTH = 214;

  private record Look(String name, String meaning, int colour) {}

  private StatePanel() {}

  static void draw(Canvas canvas, Box box, CpuState shown, History history, Pace pace) {
    Toolbar title = Widgets.panel(canvas, box, "CPU");
    PaceButtons.add(title, pace);
    title.caption(
        "Its state over " + TimeLabels.brief(History.SPAN) + ", up to the last key", Theme.NOTE);
    CpuState[] states = CpuState.values();
    for (int i = 0; i < states.length; i++) {
      Look look = lookOf(states[i]);
      Box row = Widgets.body(box).inset(0, -3).row(i, states.length).inset(0, 3);
      boolean lit = states[i] == shown;
      canvas.fill(row, 6, lit ? Theme.mix(Theme.WELL, look.colour, 0.12) : Theme.WELL);
      Box names = row.takeLeft(NAMES_WIDTH).centred(NAMES_WIDTH, 34).dropLeft(32);
      Widgets.light(canvas, row.x() + 16, row.centreY(), lit, look.colour);
      canvas.text(names.row(0, 2), look.name, Theme.TITLE.in(lit ? look.colour : Theme.MUTED));
      canvas.text(names.row(1, 2), look.meaning, Theme.NOTE.in(lit ? Theme.TEXT : Theme.FAINT));
      drawTurns(canvas, row.dropLeft(NAMES_WIDTH).inset(12, 12), states[i], history);
    }
  }

  private static void drawTurns(Canvas canvas, Box lane, CpuState state, History history) {
    long end = history.timelineEnd();
    long start = Math.max(0, end - History.SPAN);
    double perNano = lane.width() / History.SPAN;
    List<Change> changes = history.timeline();
    for (int i = 0; i < changes.size(); i++) {
      long from = Math.max(start, changes.get(i).time());
      long to = i + 1 < changes.size() ? changes.get(i + 1).time() : end;
      if (changes.get(i).state() == state && to > from) {
        double width = Math.max(canvas.pixel(), (to - from) * perNano);
        Box turn = lane.dropLeft((from - start) * perNano).takeLeft(width);
        canvas.fill(turn, 0, lookOf(state).colour);
      }
    }
  }

  private static Look lookOf(CpuState state) {
    return switch (state) {
      case AWAKE -> new Look("Awake", "Scans the keys", Theme.GREEN);
      case SNOOZE -> new Look("Snooze", "Stopped until a tick or a key", Theme.CYAN);
      case COMA -> new Look("Coma", "Off until both Shifts", Theme.VIOLET);
    };
  }
}
