package dev.keywire.bridge;

import dev.keywire.InputPort;
import dev.keywire.Keystrokes;
import dev.keywire.Machine;
import dev.keywire.Switches;
import dev.keywire.blink.Z88Key;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.KeyboardModel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What needs no machine: the names of keys, the models, and the measures of a text. */
public final class Catalogue implements Calls {
  @Override
  public @Nullable Object call(String name, Arguments given) {
    return switch (name) {
      case "Key.values" -> List.of(Key.values());
      case "Key.parse" -> given.key(0);
      case "Key.find" -> Key.find(given.text(0, "the key")).orElse(null);
      case "Key.usbUsage" -> given.key(0).usbUsage();
      case "Key.fromUsbUsage" -> Key.fromUsbUsage(given.integer(0, "the usage")).orElse(null);
      case "Key.fromSet1" -> Key.fromSet1(given.integer(0, "the make code")).orElse(null);
      case "Z88Key.values" -> all(Z88Key.values(), Catalogue::describe);
      case "Z88Key.parse" -> describe(Z88Calls.key(given));
      case "Z88Key.of" -> Z88Key.of(given.key(0)).map(Catalogue::describe).orElse(null);
      case "Machine.values" -> all(Machine.values(), Catalogue::describe);
      case "KeyboardModel.values" -> all(KeyboardModel.values(), Catalogue::describe);
      case "KeyboardModel.keyFor" -> keyboard(given).keyFor(given.key(1)).orElse(null);
      case "InputPort" ->
          fields(
              "MONO_DISPLAY", InputPort.MONO_DISPLAY,
              "NO_FACTORY_JUMPER", InputPort.NO_FACTORY_JUMPER,
              "FULL_BOARD_RAM", InputPort.FULL_BOARD_RAM,
              "FUSE_GOOD", InputPort.FUSE_GOOD,
              "MONO_BOARD", InputPort.MONO_BOARD,
              "COLOUR_BOARD", InputPort.COLOUR_BOARD);
      case "Switches" ->
          fields(
              "COPROCESSOR", Switches.COPROCESSOR,
              "FULL_BOARD_RAM", Switches.FULL_BOARD_RAM,
              "DISPLAY_WITH_BIOS", Switches.DISPLAY_WITH_BIOS,
              "COLOUR_40", Switches.COLOUR_40,
              "COLOUR_80", Switches.COLOUR_80,
              "MONO", Switches.MONO);
      case "Switches.floppyDrives" -> Switches.floppyDrives(given.integer(0, "the count"));
      case "Keystrokes.ofText" ->
          describe(Keystrokes.ofText(given.text(0, "the text"), given.layout(1)));
      case "Keystrokes.parse" ->
          describe(Keystrokes.parse(given.text(0, "the text"), given.layout(1)));
      default -> throw Names.unknown(name);
    };
  }

  /** Takes names and values in turn. Guava's maps would add kilobytes to the npm module. */
  private static Map<Object, Object> fields(Object... pairs) {
    Map<Object, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      fields.put(pairs[i], pairs[i + 1]);
    }
    return fields;
  }

  private static KeyboardModel keyboard(Arguments given) {
    return KeyboardModel.parse(given.text(0, "the keyboard"));
  }

  private static <T> List<Object> all(T[] values, Function<T, Object> description) {
    return Arrays.stream(values).map(description).toList();
  }

  private static Object describe(Machine machine) {
    return fields(
        "id",
        machine.id(),
        "description",
        machine.description(),
        "hasMousePort",
        machine.hasMousePort(),
        "takesControllerRom",
        machine.takesControllerRom(),
        "defaultKeyboard",
        machine.defaultKeyboard().id());
  }

  private static Object describe(KeyboardModel keyboard) {
    return fields(
        "id", keyboard.id(),
        "description", keyboard.description(),
        "keys", keyboard.keys(),
        "speaksXt", keyboard.speaksXt(),
        "speaksAt", keyboard.speaksAt());
  }

  private static Object describe(Z88Key key) {
    return fields(
        "legend", key.legend(),
        "characters", key.characters(),
        "pcKeys", key.pcKeys(),
        "addressLine", key.addressLine(),
        "dataLine", key.dataLine());
  }

  private static Object describe(Keystrokes keystrokes) {
    return fields("size", keystrokes.size(), "pauseTime", keystrokes.pauseTime());
  }
}
