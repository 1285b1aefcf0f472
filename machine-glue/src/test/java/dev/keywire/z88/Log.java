package dev.keywire.z88;

import dev.keywire.blink.Cause;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.ScanResult;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import java.util.ArrayList;
import java.util.List;

/** A Z88, and all that its listener has heard, each with its time in microseconds. */
final class Log implements Z88Listener {
  final Z88 z88;
  private final List<String> heard = new ArrayList<>();

  Log(Z88.Builder builder) {
    z88 = builder.listener(this).build();
  }

  void pass(long nanos) {
    z88.advanceTo(z88.now() + nanos);
  }

  void close(Z88Key... keys) {
    for (Z88Key key : keys) {
      z88.setContact(key, true);
    }
  }

  void open(Z88Key... keys) {
    for (Z88Key key : keys) {
      z88.setContact(key, false);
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
    heard.add(z88.now() / 1000 + " " + what);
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
