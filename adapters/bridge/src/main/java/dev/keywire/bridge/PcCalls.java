package dev.keywire.bridge;

import dev.keywire.AmiMode;
import dev.keywire.Configuration;
import dev.keywire.Input;
import dev.keywire.Keystrokes;
import dev.keywire.Keywire;
import dev.keywire.peripherals.MouseButton;
import dev.keywire.peripherals.MouseModel;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The methods of a {@link Keywire}, and of its inbox and its configuration. */
public record PcCalls(Keywire keywire) implements Calls {
  @Override
  public @Nullable Object call(String name, Arguments given) {
    int dot = name.indexOf('.');
    if (dot < 0) {
      return own(name, given);
    }
    String rest = name.substring(dot + 1);
    return switch (name.substring(0, dot)) {
      case "inbox" -> give(keywire.inbox(), rest, given);
      case "workbench" -> new WorkbenchCalls(keywire.workbench()).call(rest, given);
      case "configuration" -> describe(keywire.configuration(), rest);
      default -> throw Names.unknown(name);
    };
  }

  private @Nullable Object own(String name, Arguments given) {
    return switch (name) {
      case "readPort" -> keywire.readPort(given.integer(0, "the port"));
      case "now" -> keywire.now();
      case "nextEventTime" -> keywire.nextEventTime();
      case "isTyping" -> keywire.isTyping();
      case "isReadyForKeys" -> keywire.isReadyForKeys();
      case "save" -> keywire.save();
      default -> change(name, given);
    };
  }

  private @Nullable Object change(String name, Arguments given) {
    switch (name) {
      case "writePort" ->
          keywire.writePort(given.integer(0, "the port"), given.integer(1, "the value"));
      case "advanceTo" -> keywire.advanceTo(given.time(0, "the time"));
      case "restore" -> keywire.restore(given.bytes(0, "the snapshot"));
      case "powerCycle" -> keywire.powerCycle();
      default -> give(keywire, name, given);
    }
    return null;
  }

  private static @Nullable Object give(Input input, String name, Arguments given) {
    switch (name) {
      case "keyDown" -> input.keyDown(given.key(0));
      case "keyUp" -> input.keyUp(given.key(0));
      case "tap" -> input.tap(given.chord(0));
      case "releaseAll" -> input.releaseAll();
      case "type" -> input.type(given.text(0, "the text"), given.layout(1));
      case "typeWithBraces" ->
          input.type(Keystrokes.parse(given.text(0, "the text"), given.layout(1)));
      case "cancelTyping" -> input.cancelTyping();
      case "moveMouse" ->
          input.moveMouse(given.integer(0, "dx"), given.integer(1, "dy"), given.integer(2, "dz"));
      case "mouseButton" ->
          input.mouseButton(given.choice(0, "button", MouseButton.values()), given.flag(1, "down"));
      default -> throw Names.unknown(name);
    }
    return null;
  }

  private static @Nullable Object describe(Configuration parts, String name) {
    return switch (name) {
      case "machine" -> parts.machine().id();
      case "keyboard" -> parts.keyboard().id();
      case "timing" -> parts.timing().id();
      case "mouse" -> parts.mouse().map(MouseModel::id).orElse("none");
      case "hasThermometer" -> parts.hasThermometer();
      case "controllerRom" -> parts.controllerRom().orElse(null);
      case "inputPort" -> orNull(parts.inputPort());
      case "switches" -> orNull(parts.switches());
      case "amiMode" -> parts.amiMode().map(AmiMode::id).orElse(null);
      case "a20" -> parts.a20();
      case "start" -> parts.start().id();
      case "incompatibility" -> parts.incompatibility().orElse(null);
      case "toString" -> parts.toString();
      default -> throw Names.unknown(name);
    };
  }

  private static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }
}
