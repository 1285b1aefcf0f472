package dev.keywire.jpc;

import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.input.Temperatures;
import dev.keywire.keyboard.KeyboardModel;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jpc.emulator.PC;
import org.jpc.j2se.Option;
import org.jpc.j2se.PCMonitorFrame;
import org.jpc.j2se.VirtualClock;
import org.jpc.support.ArgProcessor;
import org.jspecify.annotations.Nullable;

/** Opens JPC's own window on a PC that has Keywire plugged in. */
public final class Launcher {
  private static final int BAD_INPUT = 2;

  private Launcher() {}

  /** Takes JPC's arguments, and {@code -machine}, {@code -keyboard} and {@code -thermometer}. */
  public static void main(String[] args) throws IOException {
    Option.parse(args);
    PC pc = new PC(new VirtualClock(), args);
    try {
      JpcKeyboard.plugInto(pc, parts(args));
    } catch (IllegalArgumentException e) {
      refuse(e.getMessage());
    }
    if (GraphicsEnvironment.isHeadless()) {
      refuse("JPC's window needs a display, and there is none");
    }
    SwingUtilities.invokeLater(() -> new Window(pc, args).open());
  }

  private static void refuse(@Nullable String reason) {
    System.err.println("keywire: " + reason);
    System.exit(BAD_INPUT);
  }

  static Keywire.Builder parts(String[] args) {
    Keywire.Builder parts = JpcKeyboard.defaults();
    option(args, "machine").map(Machine::parse).ifPresent(parts::machine);
    option(args, "keyboard").map(KeyboardModel::parse).ifPresent(parts::keyboard);
    option(args, "thermometer").map(Launcher::celsius).ifPresent(parts::thermometer);
    return parts;
  }

  private static Optional<String> option(String[] args, String name) {
    return Optional.ofNullable(ArgProcessor.findVariable(args, name, null));
  }

  private static double celsius(String text) {
    return Temperatures.tryParse(text)
        .orElseThrow(
            () -> new IllegalArgumentException("-thermometer takes degrees Celsius, such as 21.5"));
  }

  @SuppressWarnings("serial") // Swing makes it Serializable; it is never serialised.
  private static final class Window extends PCMonitorFrame {
    Window(PC pc, String[] args) {
      super("JPC with Keywire", pc, args);
    }

    void open() {
      pack();
      setVisible(true);
      monitor.requestFocusInWindow();
      start();
    }
  }
}
