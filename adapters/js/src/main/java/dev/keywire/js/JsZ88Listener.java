package dev.keywire.js;

import dev.keywire.blink.Cause;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.ScanResult;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import dev.keywire.bridge.Names;
import org.teavm.jso.JSObject;

/** Passes a Z88's outputs to the callbacks of its options. */
final class JsZ88Listener implements Z88Listener {
  interface Callbacks extends JSObject {
    void onClock(boolean running);

    void onInterrupt(boolean raised);

    void onDisplay(boolean on);

    void onStateChanged(String state, String cause);

    void onScanned(JSObject keys, String result);

    void onKeystroke(String key, String character);

    void onReleased(String key);
  }

  private final Callbacks callbacks;

  JsZ88Listener(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  @Override
  public void clock(boolean running) {
    callbacks.onClock(running);
  }

  @Override
  public void interrupt(boolean raised) {
    callbacks.onInterrupt(raised);
  }

  @Override
  public void display(boolean on) {
    callbacks.onDisplay(on);
  }

  @Override
  public void stateChanged(CpuState state, Cause cause) {
    callbacks.onStateChanged(Names.of(state), Names.of(cause));
  }

  @Override
  public void scanned(long keys, ScanResult result) {
    callbacks.onScanned(Values.of(Z88Key.in(keys)), Names.of(result));
  }

  @Override
  public void keystroke(Z88Key key, char character) {
    callbacks.onKeystroke(Names.of(key), character == 0 ? "" : String.valueOf(character));
  }

  @Override
  public void released(Z88Key key) {
    callbacks.onReleased(Names.of(key));
  }
}
