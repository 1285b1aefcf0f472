package dev.keywire.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import dev.keywire.Machine;
import dev.keywire.Start;
import dev.keywire.Timing;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.peripherals.MouseModel;
import dev.keywire.script.compare.Pair;
import java.util.Arrays;
import picocli.CommandLine.Command;

/** {@code keywire models}: the names that the other commands take. */
@Command(name = "models", description = "List the machines and keyboards.")
public final class ModelsCommand implements Runnable {
  private static final int NAME_WIDTH = 15;
  private static final int DESCRIPTION_WIDTH = 52;

  private final Streams streams;

  public ModelsCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void run() {
    print("Machines (--machine; the first is the default)");
    for (Machine machine : Machine.values()) {
      entry(machine.id(), machine.description());
    }
    print(
        "\nKeyboards (--keyboard; model-m is the default, but model-f-xt on xt and generic on superio)");
    for (KeyboardModel keyboard : KeyboardModel.values()) {
      String description = Strings.padEnd(keyboard.description() + " ", DESCRIPTION_WIDTH, ' ');
      entry(keyboard.id(), description + "on " + machinesFor(keyboard));
    }
    print(
        "\nMice (--mouse, on ps2, ami and superio; wheel is the default, and none leaves it out)");
    for (MouseModel mouse : MouseModel.values()) {
      entry(mouse.id(), describe(mouse));
    }
    print("\nTimings (--timing; the first is the default)");
    for (Timing timing : Timing.values()) {
      entry(timing.id(), timing.description());
    }
    print("\nStarts (--start; the first is the default, but any-guest on superio)");
    for (Start start : Start.values()) {
      entry(start.id(), start.description());
    }
    print(
        "\nkeywire z88 is the Cambridge Z88's matrix. keywire compare shows how they all differ.");
  }

  private static String machinesFor(KeyboardModel keyboard) {
    return Arrays.stream(Machine.values())
        .filter(machine -> new Pair(machine, keyboard).incompatibility().isEmpty())
        .map(Machine::id)
        .collect(joining(", "));
  }

  private static String describe(MouseModel mouse) {
    return switch (mouse) {
      case STANDARD -> "Three buttons";
      case WHEEL -> "Adds a wheel, once a driver unlocks it";
      case FIVE_BUTTON -> "Adds a wheel and two side buttons, once a driver unlocks them";
    };
  }

  private void entry(String name, String description) {
    print("  " + Strings.padEnd(name, NAME_WIDTH, ' ') + description);
  }

  private void print(String line) {
    streams.out().print(line + "\n");
  }
}
