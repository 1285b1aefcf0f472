package dev.keywire.cli;

import com.google.common.base.Ascii;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.cli.print.ScreenPng;
import dev.keywire.display.Display;
import dev.keywire.display.NoDisplayException;
import dev.keywire.dos.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Opens the window for a command, and saves its picture. A {@code @Mixin}. */
public final class WindowOptions {
  @Option(
      names = "--screenshot",
      paramLabel = "FILE",
      description =
          "Save the window as a PNG at the end of the run; with run --headless, the screen.")
  private @Nullable Path screenshot;

  private final Streams streams;

  public WindowOptions(Streams streams) {
    this.streams = streams;
  }

  @Nullable Path screenshot() {
    return screenshot;
  }

  /** Does the work with no window, and saves the screen that it gives if a screenshot is wanted. */
  void runWithout(Supplier<Screen> work) {
    if (screenshot != null) {
      checkWritable(screenshot);
    }
    Screen screen = work.get();
    if (screenshot != null) {
      save(ScreenPng.of(screen), screenshot);
    }
  }

  /**
   * Says that the user has asked for no window.
   *
   * @param request the option or argument that did so
   * @throws BadInput if a screenshot is wanted all the same
   */
  void goWithout(String request) {
    if (screenshot != null) {
      throw new BadInput("--screenshot needs the window, so it cannot go with " + request);
    }
  }

  /**
   * Shows something in the window. With no display it says so in one line, with what happens {@code
   * instead}, and returns false.
   *
   * @param advice ends the refusal of a screenshot
   * @throws BadInput if a screenshot is wanted and cannot be had
   */
  boolean show(Consumer<Display> showing, String instead, String advice) {
    if (screenshot != null) {
      checkWritable(screenshot);
    }
    try (Display display = Display.open()) {
      showing.accept(display);
      if (screenshot != null) {
        save(display.screenshot(), screenshot);
      }
      return true;
    } catch (NoDisplayException e) {
      String why = "no display (" + e.getMessage() + ")";
      if (screenshot != null) {
        throw new BadInput("--screenshot needs the window, but there is " + why + advice, e);
      }
      streams.tell(why + ", so " + instead);
      return false;
    }
  }

  private static void checkWritable(Path file) {
    if (file.equals(InputFile.STANDARD_INPUT)) {
      throw new BadInput("--screenshot needs a file's name, not -");
    }
    OutputFile.checkPlace(file);
    if (file.toFile().length() > 0 && !Ascii.toLowerCase(file.toString()).endsWith(".png")) {
      // As in "run --screenshot GAME.COM".
      throw OutputFile.refusal(file, "it exists, and --screenshot replaces only a .png file");
    }
  }

  private static void save(byte[] png, Path file) {
    try {
      Files.write(file, png);
    } catch (IOException e) {
      throw BadInput.cannotWrite(file, e);
    }
  }
}
