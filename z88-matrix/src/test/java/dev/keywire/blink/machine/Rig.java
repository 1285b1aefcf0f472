package dev.keywire.blink.machine;

import dev.keywire.blink.Cause;
import dev.keywire.blink.ComaRule;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.ScanResult;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import dev.keywire.bus.Scheduler;
import java.util.ArrayList;
import java.util.List;

/**
 * The matrix and the Blink, and all that they have reported, each with its time in microseconds.
 */
final class Rig implements Z88Listener {
  final Scheduler scheduler = new Scheduler();
  final Matrix matrix = new Matrix();
  final Blink blink;
  private final List<String> heard = new ArrayList<>();

  Rig(ComaRule rule) {
    blink = new Blink(scheduler, matrix, rule, this);
  }

  /** Turns the machine on, with the scanning routine as its CPU. */
  ScanRoutine startRoutine() {
    ScanRoutine routine = new ScanRoutine(scheduler, blink, this);
    routine.start();
    heard.clear();
    return routine;
  }

  void pass(long nanos) {
    scheduler.advanceTo(scheduler.now() + nanos);
  }

  void close(Z88Key... keys) {
    for (Z88Key key : keys) {
      blink.setContact(key, true);
    }
  }

  void open(Z88Key... keys) {
    for (Z88Key key : keys) {
      blink.setContact(key, false);
    }
  }

  /** What has come since the last call. */
  List<String> take() {
    List<String> taken = List.copyOf(heard);
    heard.clear();
    return taken;
  }

  /** Those of them that have this word. */
  List<String> take(String word) {
    return take().stream().filter(line -> line.contains(word)).toList();
  }

  private void note(String what) {
    heard.add(scheduler.now() / 1000 + " " + what);
  }

  @Override
  public void clock(boolean running) {
    note(running ? "clock runs" : "clock stops");
  }

  @Override
  public void interrupt(boolean raised) {
    note(raised ? "INT rises" : "INT falls");
  }

  @Override
  public void display(boolean on) {
    note(on ? "display on" : "display off");
  }

  @Override
  public void stateChanged(CpuState state, Cause cause) {
    note(state + " by " + cause);
  }

  @Override
  public void scanned(long keys, ScanResult result) {
    note("scan " + Z88Key.in(keys) + " " + result);
  }

  @Override
  public void keystroke(Z88Key key, char character) {
    note("key down " + key + (character == 0 ? "" : " " + character));
  }

  @Override
  public void released(Z88Key key) {
    note("key up " + key);
  }
}
