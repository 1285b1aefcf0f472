package dev.keywire.display.scope;

import dev.keywire.display.ui.Box;
import dev.keywire.display.ui.Canvas;
import dev.keywire.display.ui.Gesture;
import dev.keywire.display.ui.Theme;
import dev.keywire.display.ui.TimeLabels;
import dev.keywire.display.ui.Toolbar;
import dev.keywire.display.ui.Widgets;

/** The logic analyser's panel: the plot, and the controls for pausing, zooming and slowing. */
public final class AnalyserPanel {
  private static final double BUTTON_ZOOM = 2;
  private static final double WHEEL_ZOOM = 1.25;

  private final Viewport view = new Viewport();
  private final Pace pace;

  public AnalyserPanel(Pace pace) {
    this.pace = pace;
  }

  /** Goes back to showing the newest traffic. */
  public void follow() {
    view.follow();
  }

  public void draw(Canvas canvas, Box box, Analyser analyser, long now) {
    Trace trace = analyser.trace();
    view.update(trace.position(0), trace.positionOf(now));
    drawControls(Widgets.panel(canvas, box, "Logic analyser"));
    Plot plot = new Plot(canvas, Widgets.body(box), trace, view, now);
    canvas.control("plot", plot.area(), gestureOver(plot.area()));
    plot.draw(analyser.framesBetween(view.start(), view.end()), analyser.irqLine());
  }

  private void drawControls(Toolbar toolbar) {
    PaceButtons.add(toolbar, pace);
    toolbar.button("+", false, () -> view.zoom(BUTTON_ZOOM, view.isFollowing() ? 1 : 0.5));
    toolbar.button("−", false, () -> view.zoom(1 / BUTTON_ZOOM, view.isFollowing() ? 1 : 0.5));
    toolbar.label(TimeLabels.brief(view.span()) + " across");
    if (view.isFollowing()) {
      toolbar.caption("Moves when the lines do. Drag to look back, scroll to zoom", Theme.NOTE);
    } else {
      toolbar.space();
      toolbar.button("Back to live", true, view::follow);
      toolbar.caption("Showing earlier traffic", Theme.NOTE);
    }
  }

  private Gesture gestureOver(Box area) {
    return new Gesture() {
      @Override
      public void drag(double x, double distance) {
        view.drag(distance / area.width());
      }

      @Override
      public void scroll(double x, double notches) {
        view.zoom(Math.pow(WHEEL_ZOOM, notches), (x - area.x()) / area.width());
      }
    };
  }
}
