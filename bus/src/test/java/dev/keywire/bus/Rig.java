package dev.keywire.bus;

import dev.keywire.testing.Waveform;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** A cable with a recorder, a pen that stands in for the far end, and a device's firmware. */
final class Rig implements DeviceLink.Firmware {
  final Scheduler scheduler = new Scheduler();
  final Cable cable = new Cable();
  final Connector pen = cable.connect((edges, levels) -> {});
  final List<Waveform.Change> changes = new ArrayList<>();
  final ArrayDeque<Integer> outgoing = new ArrayDeque<>();
  final List<String> heard = new ArrayList<>();

  Rig() {
    cable
        .connect((edges, levels) -> changes.add(new Waveform.Change(scheduler.now(), levels)))
        .watch(Lines.ANY_EDGE);
  }

  void pause(long micros) {
    scheduler.advanceTo(scheduler.now() + Nanos.micros(micros));
  }

  /** Runs to the next edge of the clock that leaves it at this level. */
  void awaitClock(boolean high) {
    for (boolean wanted : new boolean[] {!high, high}) {
      while (pen.isClockHigh() != wanted) {
        scheduler.advanceTo(scheduler.nextEventTime());
      }
    }
  }

  /** Pulls the lines as the waveform says, from now on. */
  void draw(Waveform waveform) {
    long start = scheduler.now();
    for (Waveform.Change change : waveform.changes()) {
      scheduler.advanceTo(start + change.time());
      pen.drive(~change.levels() & Lines.BOTH);
    }
    scheduler.advanceTo(start + waveform.end());
  }

  /** What was recorded, with the first change at time 0. */
  List<Waveform.Change> drawing() {
    long start = changes.get(0).time();
    return changes.stream().map(c -> new Waveform.Change(c.time() - start, c.levels())).toList();
  }

  /** The changes of a waveform that begins with one. */
  static List<Waveform.Change> drawing(Waveform waveform) {
    List<Waveform.Change> changes = new ArrayList<>();
    for (Waveform.Change change : waveform.changes()) {
      if (changes.isEmpty() || changes.get(changes.size() - 1).levels() != change.levels()) {
        changes.add(change);
      }
    }
    return changes;
  }

  @Override
  public int nextByte() {
    return outgoing.isEmpty() ? ByteQueue.NONE : outgoing.peek();
  }

  @Override
  public void sent(int value) {
    outgoing.remove();
    heard.add(String.format("sent %02X", value));
  }

  @Override
  public void received(int value) {
    heard.add(String.format("received %02X", value));
  }

  @Override
  public void receivedGarbage() {
    heard.add("garbage");
  }

  @Override
  public void linesFree() {
    heard.add("free at " + scheduler.now() / 1000);
  }

  @Override
  public void resetRequested() {
    heard.add("reset at " + scheduler.now() / 1000);
  }
}
