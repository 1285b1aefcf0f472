package dev.keywire.display.pc;

import dev.keywire.Configuration;
import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.Wire;
import dev.keywire.Workbench;
import dev.keywire.display.PcRun;
import dev.keywire.display.scope.Analyser;
import dev.keywire.display.scope.Pace;
import dev.keywire.dos.Ending;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.KeyboardModel;
import java.util.Optional;

/** The PC on show with an analyser on each cable, and the changing of its parts. */
final class Rig implements Pace.Runner {
  private static final double ROOM_TEMPERATURE = 21.5;

  private final PcRun run;

  /** Its settings come back with each machine that has a place for them. */
  private final Configuration first;

  private Analyser analyser;
  private Analyser mouseAnalyser;
  private double celsius = ROOM_TEMPERATURE;
  private boolean tinkered;

  /** Where the PC should be. It may be a little further. */
  private long target;

  Rig(PcRun run) {
    this.run = run;
    first = parts();
    attachAnalysers(run.pc().keywire());
  }

  Keywire keywire() {
    return run.pc().keywire();
  }

  Analyser analyser() {
    return analyser;
  }

  Analyser mouseAnalyser() {
    return mouseAnalyser;
  }

  boolean hasMouse() {
    return parts().mouse().isPresent();
  }

  Configuration parts() {
    return keywire().configuration();
  }

  @Override
  public void run(long nanos) {
    target += nanos;
    run.runUntil(target);
    analyser.advanceTo(keywire().now());
    mouseAnalyser.advanceTo(keywire().now());
  }

  @Override
  public boolean areLinesMoving() {
    return !run.isOver()
        && (analyser.trace().isActive(keywire().now())
            || mouseAnalyser.trace().isActive(keywire().now()));
  }

  /** Whether the keyboard subsystem has anything under way. */
  boolean isBusy() {
    return areLinesMoving() || (!run.isOver() && keywire().nextEventTime() != Keywire.NEVER);
  }

  /**
   * Someone who has changed the hardware wants to see what the program made of it. A halted PC
   * keeps its picture.
   */
  boolean isOver() {
    boolean halted = run.pc().ending().equals(Optional.of(Ending.HALTED));
    return run.mustClose() || (run.isOver() && !tinkered && !halted);
  }

  /** Starts the program that the user has opened. */
  void startOpened() {
    tinkered = true;
    restart();
  }

  boolean wasResetByItsKeys() {
    Workbench bench = keywire().workbench();
    return run.pc().ending().equals(Optional.of(Ending.RESET))
        && (bench.isClosed(Key.CONTROL_LEFT) || bench.isClosed(Key.CONTROL_RIGHT))
        && (bench.isClosed(Key.ALT_LEFT) || bench.isClosed(Key.ALT_RIGHT));
  }

  void restart() {
    rebuild(parts().machine(), parts().keyboard(), parts().hasThermometer());
  }

  /** The keyboard stays, unless it cannot work on the new machine. */
  void setMachine(Machine machine) {
    KeyboardModel keyboard = parts().keyboard();
    Configuration pair = Keywire.builder().machine(machine).keyboard(keyboard).configuration();
    boolean works = pair.incompatibility().isEmpty();
    tinkered = true;
    rebuild(machine, works ? keyboard : machine.defaultKeyboard(), parts().hasThermometer());
  }

  void setKeyboard(KeyboardModel keyboard) {
    tinkered = true;
    rebuild(parts().machine(), keyboard, parts().hasThermometer());
  }

  void toggleThermometer() {
    tinkered = true;
    rebuild(parts().machine(), parts().keyboard(), !parts().hasThermometer());
  }

  void togglePlug() {
    tinkered = true;
    if (keywire().workbench().keyboardFaults().isPlugged()) {
      keywire().workbench().keyboardFaults().unplug();
    } else {
      keywire().workbench().keyboardFaults().plugIn();
    }
  }

  private void rebuild(Machine machine, KeyboardModel keyboard, boolean thermometer) {
    Configuration old = parts();
    if (old.hasThermometer()) {
      celsius = keywire().workbench().temperature();
    }
    Keywire.Builder builder =
        first.toBuilder(machine).keyboard(keyboard).start(old.start()).noThermometer();
    if (thermometer) {
      builder.thermometer(celsius);
    }
    run.restart(builder);
    attachAnalysers(keywire());
    target = 0;
  }

  private void attachAnalysers(Keywire keywire) {
    analyser = new Analyser(Wire.KEYBOARD, keywire.workbench().usesXtFrames());
    mouseAnalyser = new Analyser(Wire.MOUSE, /* xtFrames= */ false);
    keywire.workbench().attach(analyser);
    keywire.workbench().attach(mouseAnalyser);
  }
}
