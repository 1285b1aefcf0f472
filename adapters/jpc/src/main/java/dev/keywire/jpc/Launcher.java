package dev.keywire.jpc;

import dev.keywire.Keywire;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private static final int LARGER_THAN_ANY_ROM = 1 << 16;

  private Launcher() {}

  /**
   * Takes JPC's arguments, and each of Keywire's options after one hyphen: {@code -machine ps2}.
   */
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
    for (dev.keywire.Option<Keywire.Builder> option : dev.keywire.Option.ofPc()) {
      String text = ArgProcessor.findVariable(args, option.id(), null);
      if (text != null && option.kind() == dev.keywire.Option.Kind.ROM) {
        option.set(parts, rom(text));
      } else if (text != null) {
        option.parse(parts, text);
      }
    }
    return parts;
  }

  private static byte[] rom(String file) {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      return in.readNBytes(LARGER_THAN_ANY_ROM);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read the ROM " + file, e);
    }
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
