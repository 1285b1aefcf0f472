package dev.keywire.cli;

import dev.keywire.Keystrokes;
import dev.keywire.Keywire;
import dev.keywire.Layout;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.UserText;
import dev.keywire.dos.DosPc;
import dev.keywire.dos.Program;
import dev.keywire.input.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to type into a DOS program, and for how long it may run. A {@code @Mixin}. */
public final class RunOptions {
  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Stop N simulated seconds after the program's start.")
  private @Nullable String seconds;

  @Option(
      names = "--type",
      paramLabel = "TEXT",
      parameterConsumer = AnyText.class,
      description =
          "Type from the program's start. Braces hold what is not text: {Enter},"
              + " {ControlLeft+KeyC}, {wait 2s}. {{ types a brace.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description =
          "The layout that the guest uses, for typed text: us (the default, and the BIOS's), uk,"
              + " de or fr.")
  private @Nullable String layout;

  /**
   * A PC of these parts at power-on, about to run the program. Nothing is refused after this.
   *
   * @throws BadInput if an option's value is wrong, or this keyboard cannot type the text
   */
  DosRun prepare(Keywire.Builder parts, Program program) {
    return new DosRun(new DosPc(parts, program), typingFor(parts), timeLimit(seconds));
  }

  /** Whether any of these options was given. */
  boolean areGiven() {
    return seconds != null || !texts.isEmpty() || layout != null;
  }

  boolean hasTimeLimit() {
    return seconds != null;
  }

  boolean types() {
    return !texts.isEmpty();
  }

  private @Nullable Keystrokes typingFor(Keywire.Builder parts) {
    Layout guestLayout = guestLayout();
    if (texts.isEmpty()) {
      return null;
    }
    return BadInput.checking(
        "--type: ",
        () -> {
          Keystrokes typing = Keystrokes.parse(String.join("", texts), guestLayout);
          // Typing starts after the self-test, so a spare keyboard is asked now whether it can.
          parts.build().type(typing);
          return typing;
        });
  }

  Layout guestLayout() {
    return BadInput.checking(() -> layout == null ? Layout.US : Layout.parse(layout));
  }

  /** Reads the value of {@code --seconds}, if there is one, as nanoseconds. */
  static OptionalLong timeLimit(@Nullable String seconds) {
    if (seconds == null) {
      return OptionalLong.empty();
    }
    String text = seconds.strip().replace(',', '.');
    boolean hasUnit = !text.isEmpty() && Character.isLetter(text.charAt(text.length() - 1));
    try {
      return OptionalLong.of(Durations.parse(hasUnit ? text : text + "s"));
    } catch (IllegalArgumentException e) {
      throw new BadInput(
          "--seconds takes a number from 0 to 86400, not " + UserText.quote(seconds), e);
    }
  }
}
