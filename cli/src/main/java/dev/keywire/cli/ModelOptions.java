package dev.keywire.cli;

import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.keyboard.KeyboardModel;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose the parts. A command takes them as a {@code @Mixin}. */
public final class ModelOptions {
  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description = "at (the default), xt, ps2, ami or superio.")
  private @Nullable String machine;

  @Option(
      names = "--keyboard",
      paramLabel = "NAME",
      description =
          "model-m (the default), model-f-xt (the default on xt), model-f-at, zilog-z8602,"
              + " elan-em83053, national-cop8 or generic (the default on superio).")
  private @Nullable String keyboard;

  @Option(
      names = RomFile.OPTION,
      paramLabel = "FILE",
      description =
          "On at, ps2 and superio: run this dump of an 8042's firmware in place of the model.")
  private @Nullable Path rom;

  @Mixin private PartOptions others = new PartOptions();
  @Mixin private BoardOptions board = new BoardOptions();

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
    return BadInput.checking(this::assemble);
  }

  private Keywire.Builder assemble() {
    Keywire.Builder builder = Keywire.builder();
    if (machine != null) {
      builder.machine(Machine.parse(machine));
    }
    if (keyboard != null) {
      builder.keyboard(KeyboardModel.parse(keyboard));
    }
    if (rom != null) {
      builder.controllerRom(RomFile.read(rom));
    }
    others.addTo(builder, true);
    board.addTo(builder, List.of());
    builder.configuration().incompatibility().ifPresent(streams::tell);
    return builder;
  }

  /** Whether the user has given a temperature or asked for no thermometer. */
  public boolean isThermometerChosen() {
    return others.isThermometerChosen();
  }
}
