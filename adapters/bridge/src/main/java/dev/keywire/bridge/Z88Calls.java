package dev.keywire.bridge;

import dev.keywire.blink.Z88Key;
import dev.keywire.keyboard.Key;
import dev.keywire.z88.Z88;
import org.jspecify.annotations.Nullable;

/** The methods of a {@link Z88}. */
public record Z88Calls(Z88 z88) implements Calls {
  @Override
  public @Nullable Object call(String name, Arguments given) {
    return switch (name) {
      case "readPort" -> z88.readPort(given.integer(0, "the port"));
      case "now" -> z88.now();
      case "nextEventTime" -> z88.nextEventTime();
      case "isTyping" -> z88.isTyping();
      case "isClosed" -> z88.isClosed(key(given));
      case "isGhost" -> z88.isGhost(key(given));
      case "addressLines" -> z88.addressLines();
      case "dataLines" -> z88.dataLines(given.integer(0, "the address lines"));
      case "cpuState" -> z88.cpuState();
      case "isInterruptRaised" -> z88.isInterruptRaised();
      case "isDisplayOn" -> z88.isDisplayOn();
      case "typedText" -> z88.typedText();
      case "save" -> z88.save();
      default -> change(name, given);
    };
  }

  private @Nullable Object change(String name, Arguments given) {
    switch (name) {
      case "writePort" ->
          z88.writePort(given.integer(0, "the port"), given.integer(1, "the value"));
      case "halt" -> z88.halt(given.integer(0, "register I"));
      case "wake" -> z88.wake();
      case "setHostInterrupt" -> z88.setHostInterrupt(given.flag(0, "raised"));
      case "setFlapOpen" -> z88.setFlapOpen(given.flag(0, "open"));
      case "advanceTo" -> z88.advanceTo(given.time(0, "the time"));
      case "keyDown" -> z88.keyDown(pcKey(given));
      case "keyUp" -> z88.keyUp(pcKey(given));
      case "releaseAll" -> z88.releaseAll();
      case "type" -> z88.type(given.text(0, "the text"));
      case "cancelTyping" -> z88.cancelTyping();
      case "setContact" -> z88.setContact(key(given), given.flag(1, "closed"));
      case "restore" -> z88.restore(given.bytes(0, "the snapshot"));
      case "powerCycle" -> z88.powerCycle();
      default -> throw Names.unknown(name);
    }
    return null;
  }

  static Z88Key key(Arguments given) {
    return Z88Key.parse(given.text(0, "the key"));
  }

  /** A W3C code is a PC's key, which the Z88 may lack. Any other name must be one of its own. */
  private static Key pcKey(Arguments given) {
    String name = given.text(0, "the key");
    return Key.find(name)
        .filter(key -> key.code().equals(name))
        .orElseGet(() -> key(given).pcKeys().get(0));
  }
}
