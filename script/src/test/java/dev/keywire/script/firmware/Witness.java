package dev.keywire.script.firmware;

import com.google.common.collect.Iterables;
import dev.keywire.Keywire;
import dev.keywire.Probe;
import dev.keywire.Wire;
import dev.keywire.bus.Hex;
import dev.keywire.script.session.Notice;
import dev.keywire.script.session.Observer;
import dev.keywire.script.session.Session;
import dev.keywire.script.verbs.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One machine under a script, and all that its ports, pins and cables were seen to do. */
final class Witness implements Observer, Probe {
  private static final String HIGH = "high";
  private static final String LOW = "low";

  /** The models' extra clock pulse ends this long after a frame's last fall. It is left out. */
  private static final long LATE_INHIBIT = 47_000;

  record Event(long time, String value) {
    boolean isEdge() {
      return value.equals(HIGH) || value.equals(LOW);
    }
  }

  final Session session;
  private final long readDelay;

  /** What each signal did, by its name. */
  final Map<String, List<Event>> signals = new TreeMap<>();

  Witness(Keywire.Builder parts, long switchedOn, long readDelay) {
    this.readDelay = readDelay;
    session = Scenario.boot(parts, switchedOn);
    session.setObserver(this);
    session.workbench().attach(this);
  }

  void run(Step<Session> step) {
    String reply = step.run(session).reply().shown();
    note("ports", step.text() + " gave [" + reply + "]");
  }

  /** The script's driver reads a byte in the instant that it comes, which no guest can. */
  @Override
  public void reading(int port, int value) {
    session.advanceBy(readDelay);
    note("ports", "in " + Hex.of(value) + ", status " + Hex.of(session.status().bits()));
  }

  @Override
  public void writing(int port, int value) {
    note("ports", "out " + Hex.of(value));
  }

  @Override
  public void notice(Notice kind, String line) {
    note(kind.name(), line);
  }

  @Override
  public void lines(long time, Wire wire, boolean clock, boolean data) {
    level(wire + " clock", clock);
    level(wire + " data", data);
  }

  private void level(String line, boolean high) {
    List<Event> edges = signals.get(line);
    String value = high ? HIGH : LOW;
    if (edges != null && Iterables.getLast(edges).value.equals(value)) {
      return;
    }
    int count = edges == null ? 0 : edges.size();
    if (!high && count > 2 && session.now() - edges.get(count - 2).time == LATE_INHIBIT) {
      edges.remove(count - 1);
    } else {
      note(line, value);
    }
  }

  private void note(String signal, String value) {
    signals
        .computeIfAbsent(signal, unused -> new ArrayList<>())
        .add(new Event(session.now(), value));
  }
}
