package dev.keywire.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import dev.keywire.Keywire;
import dev.keywire.Timing;
import dev.keywire.bus.UserText;
import dev.keywire.input.Temperatures;
import dev.keywire.peripherals.MouseModel;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the parts other than the machine and the keyboard. A {@code @Mixin}. */
final class PartOptions {
  private static final String NONE = "none";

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
      description = "On ps2, ami and superio: wheel (the default), standard, five-button or none.")
  private @Nullable String mouse;

  /**
   * Adds these parts to a builder whose machine is chosen.
   *
   * @param withMouse false to check {@code --mouse} and go no further with it
   * @throws IllegalArgumentException if a value is wrong
   */
  void addTo(Keywire.Builder builder, boolean withMouse) {
    if (timing != null) {
      builder.timing(Timing.parse(timing));
    }
    if (mouse != null) {
      Optional<MouseModel> model = parseMouse(mouse);
      if (withMouse) {
        model.ifPresentOrElse(builder::mouse, builder::noMouse);
      }
    }
    if (thermometer != null && !isNone(thermometer)) {
      // Only the sensor knows its range, so one is built to ask it.
      builder.thermometer(parseTemperature(thermometer)).build();
    }
  }

  /** Whether the user has given a temperature or asked for no thermometer. */
  boolean isThermometerChosen() {
    return thermometer != null;
  }

  private static Optional<MouseModel> parseMouse(String name) {
    try {
      return isNone(name) ? Optional.empty() : Optional.of(MouseModel.parse(name));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(e.getMessage() + ", " + NONE, e);
    }
  }

  private static double parseTemperature(String text) {
    OptionalDouble celsius = Temperatures.tryParse(text);
    checkArgument(
        celsius.isPresent(),
        "%s is not a temperature; give -55 to 125 degrees Celsius, or none",
        UserText.quote(text));
    return celsius.getAsDouble();
  }

  private static boolean isNone(String text) {
    return Ascii.equalsIgnoreCase(text.strip(), NONE);
  }
}
