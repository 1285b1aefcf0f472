package dev.keywire.js;

import dev.keywire.Configuration;
import dev.keywire.HostClock;
import dev.keywire.Input;
import dev.keywire.Keystrokes;
import dev.keywire.Keywire;
import dev.keywire.Layout;
import dev.keywire.Probe;
import dev.keywire.Workbench;
import dev.keywire.peripherals.MouseModel;
import org.teavm.jso.JSObject;

/**
 * Calls that JavaScript has in another form than Java, by the rules of {@link
 * dev.keywire.bridge.SharedIdioms}.
 */
final class JsIdioms {
  private JsIdioms() {}

  static final class ForInput {
    private ForInput() {}

    /**
     * Types plain text for a guest with this layout, which is {@code us} by default; or {@link
     * Keystrokes}. That takes simulated time, after anything that is still being typed.
     *
     * @throws IllegalArgumentException before anything is typed, if a character cannot be
     */
    static void type(Input self, JSObject text, JSObject layout) {
      if (JsArguments.handle(text) instanceof Keystrokes keystrokes) {
        self.type(keystrokes);
      } else {
        self.type(
            JsArguments.text(text, "the text"),
            Layout.parse(JsArguments.text(layout, "the layout")));
      }
    }
  }

  static final class ForConfiguration {
    private ForConfiguration() {}

    /** Returns the mouse, or {@code none}. */
    static String mouse(Configuration self) {
      return self.mouse().map(MouseModel::id).orElse("none");
    }
  }

  static final class ForHostClock {
    private ForHostClock() {}

    /**
     * Returns a clock of {@code crystal / divider} ticks a second. Both are whole numbers, as the
     * PC's 14,318,180 Hz and 3 are.
     */
    static HostClock ofHertz(JSObject crystal, int divider) {
      long hertz = JsArguments.time(crystal, "the frequency");
      boolean isWhole = JsArguments.decimal(crystal, "the frequency") % 1 == 0;
      JsArguments.require(isWhole, crystal, "the frequency", "whole, with a divider if need be");
      return HostClock.ofHertz(hertz, divider);
    }

    static long firstTickAt(HostClock self, JSObject time) {
      return JsArguments.isInfinity(time)
          ? Keywire.NEVER
          : self.firstTickAt(JsArguments.time(time, "the time"));
    }
  }

  static final class ForWorkbench {
    private ForWorkbench() {}

    /** Takes a probe off, if it is on. */
    static void detach(Workbench self, JSObject probe) {
      if (JsArguments.handle(probe) instanceof Probe attached) {
        self.detach(attached);
      }
    }
  }
}
