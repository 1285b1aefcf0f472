package dev.keywire.cli;

import dev.keywire.AmiMode;
import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.Start;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.UserText;
import dev.keywire.script.syntax.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set the board's jumpers and how it starts. A {@code @Mixin}. */
final class BoardOptions {
  @Option(
      names = "--start",
      paramLabel = "NAME",
      description =
          "The state at time 0: power-on (the default), self-tested, booted, or any-guest (the"
              + " default on superio).")
  private @Nullable String start;

  @Option(
      names = "--input-port",
      paramLabel = "HH",
      description = "The jumpers that command C0 reads: BF for a colour card, FF for mono.")
  private @Nullable String inputPort;

  @Option(
      names = "--switches",
      paramLabel = "HH",
      description = "On xt: what port 60 reads while bit 7 of port 61 is set, as on a 5150.")
  private @Nullable String switches;

  @Option(
      names = "--ami-mode",
      paramLabel = "NAME",
      description = "On ami: the mode at the start, ps2 (the default) or at.")
  private @Nullable String amiMode;

  @Option(
      names = "--a20",
      paramLabel = "NAME",
      description = "Whether the A20 gate starts open: true (the default) or false.")
  private @Nullable String a20;

  /**
   * Sets a builder whose machine is chosen. An option that only others of the command's machines
   * have is passed over. One that none has is set, for the builder to refuse.
   *
   * @param all the machines of a command that runs several
   * @throws IllegalArgumentException if a value is wrong
   */
  void addTo(Keywire.Builder builder, List<Machine> all) {
    Machine machine = builder.configuration().machine();
    if (start != null) {
      builder.start(Start.parse(start));
    }
    boolean gets8042Options = machine != Machine.XT || all.stream().allMatch(Machine.XT::equals);
    if (inputPort != null && gets8042Options) {
      builder.inputPort(parseByte("--input-port", inputPort));
    }
    if (a20 != null && gets8042Options) {
      builder.a20(UserText.choose("--a20", a20, new Boolean[] {true, false}, String::valueOf));
    }
    if (switches != null && (machine == Machine.XT || !all.contains(Machine.XT))) {
      builder.switches(parseByte("--switches", switches));
    }
    if (amiMode != null && (machine == Machine.AMI || !all.contains(Machine.AMI))) {
      builder.amiMode(AmiMode.parse(amiMode));
    }
  }

  private static int parseByte(String option, String text) {
    return BadInput.checking(option + ": ", () -> Numbers.hex("a byte", text.strip(), 0xFF));
  }
}
