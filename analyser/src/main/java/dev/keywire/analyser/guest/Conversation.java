package dev.keywire.analyser.guest;

import dev.keywire.Keywire;
import dev.keywire.Probe;
import dev.keywire.analyser.ports.PortExplainer;
import dev.keywire.analyser.ports.StatusByte;
import dev.keywire.machine.Feature;
import dev.keywire.machine.MachineDescription;
import dev.keywire.machine.Port;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows a guest's accesses to the keyboard's ports from power-on, and explains those of its
 * program.
 */
public final class Conversation {
  /** Hears of what follows the program's start. */
  public interface Observer {
    void access(long time, Access access);

    /** Called once for each hazard and address. */
    void warning(Hazard hazard, Access culprit);
  }

  private record Warning(Hazard hazard, int address) {}

  /** Code that is being overwritten as it runs must not fill the memory with addresses. */
  private static final int MAX_WARNINGS = 1000;

  private final Keywire keywire;
  private final MachineDescription machine;
  private final BooleanSupplier started;
  private final Observer observer;
  private final PortExplainer explainer;
  private final Hazards hazards;
  private final Set<Warning> warned = new HashSet<>();
  private @Nullable Access lastPoll;
  private boolean irq1;

  public Conversation(Keywire keywire, BooleanSupplier started, Observer observer) {
    this.keywire = keywire;
    machine = MachineDescription.of(keywire.configuration().machine());
    this.started = started;
    this.observer = observer;
    explainer = new PortExplainer(keywire, this::hasByte);
    hazards = new Hazards(keywire, machine, this::warn);
    if (!machine.has(Feature.I8042)) {
      keywire
          .workbench()
          .attach(
              new Probe() {
                @Override
                public void irq(long time, int line, boolean raised) {
                  if (line == 1 && raised != irq1) {
                    irq1 = raised;
                    explainer.irqChanged();
                  }
                }
              });
    }
  }

  /** Takes an access just before it has its effect. */
  public void access(boolean write, int port, int value, int address) {
    if (isForTheHost(write, port, value)) {
      return;
    }
    Access access = explain(write, port, value, address);
    if (started.getAsBoolean()) {
      observer.access(keywire.now(), access);
      hazards.check(access, write && explainer.askedForReply(), hasByte());
    }
  }

  /** Gives the warnings about what was left undone. */
  public void finish(boolean programEnded) {
    PortExplainer nextRead = explainer.copy();
    nextRead.reading(machine.dataPort(), keywire.workbench().peekPort(machine.dataPort()));
    hazards.finish(programEnded, nextRead.party());
  }

  /** A loop polls the status a hundred thousand times a second, so its words are kept. */
  private Access explain(boolean write, int port, int value, int address) {
    boolean polls = !write && port == machine.statusPort();
    if (polls && lastPoll != null && lastPoll.value() == value && lastPoll.address() == address) {
      return lastPoll;
    }
    String meaning = write ? explainer.writing(port, value) : explainer.reading(port, value);
    Access access = new Access(write, port, value, address, meaning, explainer.party());
    lastPoll = polls ? access : null;
    return access;
  }

  /**
   * A port may be shared, as 61 is with the speaker. Then the keyboard's accesses are the writes
   * that change its bits, and the reads of its status.
   */
  private boolean isForTheHost(boolean write, int port, int value) {
    Port ours = machine.portAt(port);
    if (ours == null || ours.mask() == 0xFF) {
      return false;
    }
    return write
        ? ((value ^ keywire.workbench().peekPort(port)) & ours.mask()) == 0
        : port != machine.statusPort();
  }

  private void warn(Hazard hazard, Access culprit) {
    if (warned.size() < MAX_WARNINGS && warned.add(new Warning(hazard, culprit.address()))) {
      observer.warning(hazard, culprit);
    }
  }

  private boolean hasByte() {
    return machine.has(Feature.I8042)
        ? (keywire.workbench().peekPort(machine.statusPort()) & StatusByte.OUTPUT_FULL) != 0
        : irq1;
  }
}
