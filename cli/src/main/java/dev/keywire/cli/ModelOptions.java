package dev.keywire.cli;

import dev.keywire.Keywire;
import dev.keywire.Option;
import dev.keywire.analyser.text.BadInput;
import picocli.CommandLine.Mixin;

/** The options that choose a PC's parts. A command takes them as a {@code @Mixin}. */
public final class ModelOptions {
  @Mixin private PartFlags<Keywire.Builder> flags = new PartFlags<>(Option.ofPc());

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
    Keywire.Builder builder = flags.addTo(Keywire.builder(), option -> true);
    if (isThermometerChosen()) {
      BadInput.checking(builder::build); // Only the sensor knows its range.
    }
    BadInput.checking(builder::configuration).incompatibility().ifPresent(streams::tell);
    return builder;
  }

  /** Whether the user has given a temperature or asked for no thermometer. */
  public boolean isThermometerChosen() {
    return flags.isGiven("thermometer");
  }
}
