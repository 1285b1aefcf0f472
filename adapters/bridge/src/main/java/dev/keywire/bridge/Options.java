package dev.keywire.bridge;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import dev.keywire.AmiMode;
import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.Start;
import dev.keywire.Timing;
import dev.keywire.blink.ComaRule;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.peripherals.MouseModel;
import dev.keywire.z88.Z88;

/** The builders' methods, by name. The value is the first of the arguments. */
public final class Options {
  public static final ImmutableList<String> OF_PC =
      ImmutableList.of(
          "machine",
          "keyboard",
          "timing",
          "mouse",
          "thermometer",
          "controllerRom",
          "inputPort",
          "switches",
          "amiMode",
          "a20",
          "start");
  public static final ImmutableList<String> OF_Z88 = ImmutableList.of("comaRule", "scanRoutine");

  private Options() {}

  public static void set(Keywire.Builder builder, String name, PlainArguments value) {
    switch (name) {
      case "machine" -> builder.machine(Machine.parse(value.text(0, name)));
      case "keyboard" -> builder.keyboard(KeyboardModel.parse(value.text(0, name)));
      case "timing" -> builder.timing(Timing.parse(value.text(0, name)));
      case "mouse" -> setMouse(builder, value.text(0, name));
      case "thermometer" -> builder.thermometer(value.decimal(0, name));
      case "controllerRom" -> builder.controllerRom(value.bytes(0, name));
      case "inputPort" -> builder.inputPort(value.integer(0, name));
      case "switches" -> builder.switches(value.integer(0, name));
      case "amiMode" -> builder.amiMode(AmiMode.parse(value.text(0, name)));
      case "a20" -> builder.a20(value.flag(0, name));
      case "start" -> builder.start(Start.parse(value.text(0, name)));
      default -> throw Names.unknown(name);
    }
  }

  public static void set(Z88.Builder builder, String name, PlainArguments value) {
    switch (name) {
      case "comaRule" -> builder.comaRule(ComaRule.parse(value.text(0, name)));
      case "scanRoutine" -> {
        if (value.flag(0, name)) {
          builder.scanRoutine();
        }
      }
      default -> throw Names.unknown(name);
    }
  }

  private static void setMouse(Keywire.Builder builder, String id) {
    if (Ascii.equalsIgnoreCase(id.strip(), "none")) {
      builder.noMouse();
    } else {
      builder.mouse(MouseModel.parse(id));
    }
  }
}
