package dev.keywire.js;

import dev.keywire.Listener;
import org.teavm.jso.JSObject;

/** Passes a PC's outputs to the callbacks of its options. */
final class JsListener implements Listener {
  interface Callbacks extends JSObject {
    void onIrq(int line, boolean raised);

    void onA20(boolean open);

    void onA20Written(boolean open);

    void onReset(boolean asserted);

    void onLeds(int lights);

    int readMemory(int address);

    boolean isInRealOrV86Mode();

    boolean readyForTyping();

    void onInputWaiting();
  }

  private final Callbacks callbacks;

  JsListener(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  @Override
  public void irq(int line, boolean raised) {
    callbacks.onIrq(line, raised);
  }

  @Override
  public void a20(boolean open) {
    callbacks.onA20(open);
  }

  @Override
  public void a20Written(boolean open) {
    callbacks.onA20Written(open);
  }

  @Override
  public void reset(boolean asserted) {
    callbacks.onReset(asserted);
  }

  @Override
  public void leds(int lights) {
    callbacks.onLeds(lights);
  }

  @Override
  public int readMemory(int address) {
    return callbacks.readMemory(address);
  }

  @Override
  public boolean isInRealOrV86Mode() {
    return callbacks.isInRealOrV86Mode();
  }

  @Override
  public boolean readyForTyping() {
    return callbacks.readyForTyping();
  }

  @Override
  public void inputWaiting() {
    callbacks.onInputWaiting();
  }
}
