package dev.keywire.js;

import dev.keywire.Probe;
import dev.keywire.Wire;
import dev.keywire.bridge.Names;
import org.teavm.jso.JSObject;

/** Passes the levels to a probe that is written in JavaScript. */
final class JsProbe implements Probe {
  interface Callbacks extends JSObject {
    void lines(double time, String wire, boolean clock, boolean data);

    void irq(double time, int line, boolean raised);
  }

  private final Callbacks callbacks;

  JsProbe(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  @Override
  public void lines(long time, Wire wire, boolean clock, boolean data) {
    callbacks.lines(Values.time(time), Names.of(wire), clock, data);
  }

  @Override
  public void irq(long time, int line, boolean raised) {
    callbacks.irq(Values.time(time), line, raised);
  }
}
