package dev.keywire.script.compare;

import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.keyboard.KeyboardModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A keyboard plugged into a machine. */
public record Pair(Machine machine, KeyboardModel keyboard) {
  /** Each machine with its own keyboard. */
  public static final List<Pair> EVERY_MACHINE =
      Arrays.stream(Machine.values()).map(Pair::of).toList();

  /** Each keyboard on the AT, or on the XT if it works only there. */
  static final List<Pair> EVERY_KEYBOARD =
      Arrays.stream(KeyboardModel.values())
          .map(keyboard -> new Pair(keyboard.speaksAt() ? Machine.AT : Machine.XT, keyboard))
          .toList();

  public static Pair of(Machine machine) {
    return new Pair(machine, machine.defaultKeyboard());
  }

  /** Reads {@code at/model-f-at}, or a machine alone for its own keyboard. */
  public static Pair parse(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? of(Machine.parse(text))
        : new Pair(
            Machine.parse(text.substring(0, slash)),
            KeyboardModel.parse(text.substring(slash + 1)));
  }

  public Keywire.Builder builder() {
    return Keywire.builder().machine(machine).keyboard(keyboard);
  }

  public Optional<String> incompatibility() {
    return builder().configuration().incompatibility();
  }

  String id() {
    return machine.id() + "/" + keyboard.id();
  }
}
