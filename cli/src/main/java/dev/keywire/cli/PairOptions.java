package dev.keywire.cli;

import dev.keywire.Machine;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.script.compare.Pair;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The options that choose which machines and keyboards to compare. A {@code @Mixin}. */
final class PairOptions {
  @Option(
      names = "--machine",
      paramLabel = "NAME",
      split = ",",
      description = "Machines, or all. The default is all, or at if --keyboard is given.")
  private List<String> machines = new ArrayList<>();

  @Option(
      names = "--keyboard",
      paramLabel = "NAME",
      split = ",",
      description = "Keyboards, or all, to try on each machine. The default is the machine's own.")
  private List<String> keyboards = new ArrayList<>();

  @Option(
      names = "--pair",
      paramLabel = "MACHINE/KEYBOARD",
      split = ",",
      description = "Single pairs, such as at/model-f-at,xt/zilog-z8602.")
  private List<String> pairs = new ArrayList<>();

  /**
   * The pairs that the user chose, in order, which may be none.
   *
   * @throws BadInput if a name is unknown
   */
  List<Pair> chosen() {
    return BadInput.checking(this::parse);
  }

  private List<Pair> parse() {
    Set<Pair> chosen = new LinkedHashSet<>();
    List<KeyboardModel> boards = named(keyboards, KeyboardModel.values(), KeyboardModel::parse);
    List<Machine> hosts = named(machines, Machine.values(), Machine::parse);
    for (Machine machine : hosts.isEmpty() && !boards.isEmpty() ? List.of(Machine.AT) : hosts) {
      if (boards.isEmpty()) {
        chosen.add(Pair.of(machine));
      }
      boards.forEach(keyboard -> chosen.add(new Pair(machine, keyboard)));
    }
    pairs.forEach(pair -> chosen.add(Pair.parse(pair)));
    return List.copyOf(chosen);
  }

  private static <T> List<T> named(List<String> names, T[] all, Function<String, T> parser) {
    List<T> named = new ArrayList<>();
    for (String name : names) {
      named.addAll(
          name.strip().equalsIgnoreCase("all") ? List.of(all) : List.of(parser.apply(name)));
    }
    return named;
  }
}
