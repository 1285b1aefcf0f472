package dev.keywire.cli;

import com.google.common.base.Ascii;
import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.Timing;
import dev.keywire.bus.UserText;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.peripherals.MouseModel;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the parts. A command takes them as a {@code @Mixin}. */
public final class ModelOptions {
  private static final String NONE = "none";

  private static final Pattern TEMPERATURE =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)) ?°?[cC]?");

  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description = "at (the default), xt, ps2 or ami.")
  private @Nullable String machine;

  @Option(
      names = "--keyboard",
      paramLabel = "NAME",
      description =
          "model-m (the default), model-f-xt (the default on xt), model-f-at, zilog-z8602,"
              + " elan-em83053 or national-cop8.")
  private @Nullable String keyboard;

  @Option(
      names = "--timing",
      paramLabel = "NAME",
      description = "authentic (the default), or fast for short self-tests.")
  private @Nullable String timing;

  @Option(
      names = "--thermometer",
      paramLabel = "C",
      description = "Put the thermometer in the cable, at -55 to 125 degrees Celsius; or none.")
  private @Nullable String thermometer;

  @Option(
      names = "--mouse",
      paramLabel = "NAME",
      description = "On ps2 and ami: wheel (the default), standard, five-button or none.")
  private @Nullable String mouse;

  private final Streams streams;

  public ModelOptions(Streams streams) {
    this.streams = streams;
  }

  /**
   * The parts that were chosen, ready to build. If the keyboard does not work on the machine, it
   * says why on standard error and plugs it in all the same.
   *
   * @throws BadInput if a name is unknown or the parts cannot be put together
   */
  public Keywire.Builder builder() {
    try {
      Keywire.Builder builder = Keywire.builder();
      if (machine != null) {
        builder.machine(Machine.parse(machine));
      }
      if (keyboard != null) {
        builder.keyboard(KeyboardModel.parse(keyboard));
      }
      if (timing != null) {
        builder.timing(Timing.parse(timing));
      }
      if (mouse != null) {
        parseMouse(mouse).ifPresentOrElse(builder::mouse, builder::noMouse);
      }
      if (thermometer != null && !isNone(thermometer)) {
        // Only the sensor knows its range, so one is built to ask it.
        builder.thermometer(parseTemperature(thermometer)).build();
      }
      builder.configuration().incompatibility().ifPresent(streams::tell);
      return builder;
    } catch (IllegalArgumentException e) {
      throw new BadInput(String.valueOf(e.getMessage()), e);
    }
  }

  /** Whether the user has given a temperature or asked for no thermometer. */
  public boolean isThermometerChosen() {
    return thermometer != null;
  }

  private static Optional<MouseModel> parseMouse(String name) {
    try {
      return isNone(name) ? Optional.empty() : Optional.of(MouseModel.parse(name));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(e.getMessage() + ", " + NONE, e);
    }
  }

  /** Takes a decimal comma, a typographer's minus and a unit, as people write and paste them. */
  private static double parseTemperature(String text) {
    Matcher number = TEMPERATURE.matcher(text.strip().replace(',', '.').replace('−', '-'));
    if (!number.matches()) {
      throw new IllegalArgumentException(
          UserText.quote(text) + " is not a temperature; give -55 to 125 degrees Celsius, or none");
    }
    return Double.parseDouble(number.group(1));
  }

  private static boolean isNone(String text) {
    return Ascii.equalsIgnoreCase(text.strip(), NONE);
  }
}
