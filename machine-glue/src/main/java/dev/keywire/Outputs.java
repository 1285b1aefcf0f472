package dev.keywire;

import dev.keywire.bus.Lines;
import dev.keywire.controller.OutputPins;
import java.util.Arrays;

/** Tells the listener and the probes what has changed. It outlives restores and power cycles. */
final class Outputs {
  private final Listener listener;
  private Probe[] probes = {};
  private int pins = OutputPins.AT_POWER_ON;
  private int reportedPins = OutputPins.AT_POWER_ON;
  private int lights;

  Outputs(Listener listener) {
    this.listener = listener;
  }

  boolean hasProbes() {
    return probes.length > 0;
  }

  void add(Probe probe) {
    probes = Arrays.copyOf(probes, probes.length + 1);
    probes[probes.length - 1] = probe;
  }

  void remove(Probe probe) {
    probes = Arrays.stream(probes).filter(other -> !other.equals(probe)).toArray(Probe[]::new);
  }

  void linesChanged(long time, Wire wire, int levels) {
    for (Probe probe : probes) {
      probe.lines(time, wire, (levels & Lines.CLOCK) != 0, (levels & Lines.DATA) != 0);
    }
  }

  void irqChanged(long time, int line, boolean raised) {
    for (Probe probe : probes) {
      probe.irq(time, line, raised);
    }
  }

  /** Goes one pin at a time, because the listener may change the pins again by reading a port. */
  void pinsChanged(long time, int levels) {
    pins = levels;
    while (reportedPins != pins) {
      int pin = Integer.lowestOneBit(reportedPins ^ pins);
      reportedPins ^= pin;
      boolean asserted = (pins & pin) != 0;
      if (pin == OutputPins.A20) {
        listener.a20(asserted);
      } else if (pin == OutputPins.RESET) {
        listener.reset(asserted);
      } else {
        int line = pin == OutputPins.IRQ1 ? 1 : 12;
        irqChanged(time, line, asserted);
        listener.irq(line, asserted);
      }
    }
  }

  void lightsChanged(int lights) {
    if (this.lights != lights) {
      this.lights = lights;
      listener.leds(lights);
    }
  }

  boolean readyForTyping() {
    return listener.readyForTyping();
  }
}
