package dev.keywire.bridge;

import dev.keywire.ControllerView;
import dev.keywire.Faults;
import dev.keywire.Workbench;
import org.jspecify.annotations.Nullable;

/** The methods of a {@link Workbench}, of its faults and of its view of the controller. */
record WorkbenchCalls(Workbench bench) implements Calls {
  @Override
  public @Nullable Object call(String name, Arguments given) {
    int dot = name.indexOf('.');
    if (dot < 0) {
      return own(name, given);
    }
    String rest = name.substring(dot + 1);
    return switch (name.substring(0, dot)) {
      case "keyboardFaults" -> fault(bench.keyboardFaults(), rest, given);
      case "mouseFaults" -> fault(bench.mouseFaults(), rest, given);
      case "controller" -> bench.controller().map(view -> look(view, rest)).orElse(null);
      default -> throw Names.unknown(name);
    };
  }

  private @Nullable Object own(String name, Arguments given) {
    return switch (name) {
      case "peekPort" -> bench.peekPort(given.integer(0, "the port"));
      case "leds" -> bench.leds();
      case "scanCodeSet" -> bench.scanCodeSet();
      case "bufferedBytes" -> bench.bufferedBytes();
      case "isScanning" -> bench.isScanning();
      case "isKeyboardHalted" -> bench.isKeyboardHalted();
      case "usesXtFrames" -> bench.usesXtFrames();
      case "isClosed" -> bench.isClosed(given.key(0));
      case "isGhost" -> bench.isGhost(given.key(0));
      case "temperature" -> bench.temperature();
      case "thermometerState" -> bench.thermometerState();
      case "wires" -> bench.wires();
      case "isReplaying" -> bench.isReplaying();
      default -> change(name, given);
    };
  }

  private @Nullable Object change(String name, Arguments given) {
    switch (name) {
      case "setKeyLock" -> bench.setKeyLock(given.flag(0, "on"));
      case "setContact" -> bench.setContact(given.key(0), given.flag(1, "closed"));
      case "setBounce" -> bench.setBounce(given.time(0, "the bounce"));
      case "setSelfTestFails" -> bench.setSelfTestFails(given.flag(0, "fails"));
      case "setTemperature" -> bench.setTemperature(given.decimal(0, "the temperature"));
      default -> throw Names.unknown(name);
    }
    return null;
  }

  private static @Nullable Object fault(Faults faults, String name, Arguments given) {
    switch (name) {
      case "isPlugged" -> {
        return faults.isPlugged();
      }
      case "unplug" -> faults.unplug();
      case "plugIn" -> faults.plugIn();
      case "stick" ->
          faults.stick(given.choice(0, "line", Faults.Line.values()), given.flag(1, "high"));
      case "flipBit" ->
          faults.flipBit(direction(given), given.integer(1, "the bit"), given.integer(2, "frames"));
      case "stall" -> faults.stall(direction(given), given.integer(1, "frames"));
      case "mend" -> faults.mend();
      default -> throw Names.unknown(name);
    }
    return null;
  }

  private static Faults.Direction direction(Arguments given) {
    return given.choice(0, "direction", Faults.Direction.values());
  }

  private static Object look(ControllerView view, String name) {
    return switch (name) {
      case "commandByte" -> view.commandByte();
      case "inputBuffer" -> view.inputBuffer();
      case "inputPort" -> view.inputPort();
      case "outputPort" -> view.outputPort();
      case "isInPs2Mode" -> view.isInPs2Mode();
      case "isKeyLockOn" -> view.isKeyLockOn();
      default -> throw Names.unknown(name);
    };
  }
}
