package dev.keywire.c;

import dev.keywire.Listener;
import dev.keywire.Probe;
import dev.keywire.Wire;
import dev.keywire.blink.Cause;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.ScanResult;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import org.teavm.interop.Import;

/** Passes everything that Java tells or asks to the callbacks of one C object. */
final class Callbacks implements Listener, Probe, Z88Listener {
  /** In the order of {@code kw_event}. */
  enum Event {
    IRQ,
    A20,
    RESET,
    LEDS,
    READY_FOR_TYPING,
    INPUT_WAITING,
    LINES,
    PROBE_IRQ,
    WAITED,
    CLOCK,
    INTERRUPT,
    DISPLAY,
    STATE_CHANGED,
    SCANNED,
    KEYSTROKE,
    RELEASED,
    PRESSED,
    READ_MEMORY,
    A20_WRITTEN,
    REAL_OR_V86_MODE
  }

  private final long owner;

  Callbacks(long owner) {
    this.owner = owner;
  }

  @SuppressWarnings("EnumOrdinal")
  int tell(Event event, long first, long second, int flags) {
    return callBack(owner, event.ordinal(), first, second, flags);
  }

  private static int bit(boolean flag) {
    return flag ? 1 : 0;
  }

  @Override
  public void irq(int line, boolean raised) {
    tell(Event.IRQ, line, 0, bit(raised));
  }

  @Override
  public void a20(boolean open) {
    tell(Event.A20, bit(open), 0, 0);
  }

  @Override
  public void a20Written(boolean open) {
    tell(Event.A20_WRITTEN, bit(open), 0, 0);
  }

  @Override
  public void reset(boolean asserted) {
    tell(Event.RESET, bit(asserted), 0, 0);
  }

  @Override
  public void leds(int lights) {
    tell(Event.LEDS, lights, 0, 0);
  }

  @Override
  public int readMemory(int address) {
    return tell(Event.READ_MEMORY, address, 0, 0);
  }

  @Override
  public boolean isInRealOrV86Mode() {
    return tell(Event.REAL_OR_V86_MODE, 0, 0, 0) != 0;
  }

  @Override
  public boolean readyForTyping() {
    return tell(Event.READY_FOR_TYPING, 0, 0, 0) != 0;
  }

  @Override
  public void inputWaiting() {
    tell(Event.INPUT_WAITING, 0, 0, 0);
  }

  @Override
  public void lines(long time, Wire wire, boolean clock, boolean data) {
    tell(Event.LINES, time, CStrings.kept(wire), bit(clock) | bit(data) << 1);
  }

  @Override
  public void irq(long time, int line, boolean raised) {
    tell(Event.PROBE_IRQ, time, line, bit(raised));
  }

  @Override
  public void clock(boolean running) {
    tell(Event.CLOCK, bit(running), 0, 0);
  }

  @Override
  public void interrupt(boolean raised) {
    tell(Event.INTERRUPT, bit(raised), 0, 0);
  }

  @Override
  public void display(boolean on) {
    tell(Event.DISPLAY, bit(on), 0, 0);
  }

  @Override
  public void stateChanged(CpuState state, Cause cause) {
    tell(Event.STATE_CHANGED, CStrings.kept(state), CStrings.kept(cause), 0);
  }

  @Override
  public void scanned(long keys, ScanResult result) {
    tell(Event.SCANNED, keys, CStrings.kept(result), 0);
  }

  @Override
  public void keystroke(Z88Key key, char character) {
    tell(Event.KEYSTROKE, CStrings.kept(key), 0, character);
  }

  @Override
  public void released(Z88Key key) {
    tell(Event.RELEASED, CStrings.kept(key), 0, 0);
  }

  /** Returns the callback's answer, or 1 if there is none. */
  @Import(name = "kw_call_back")
  private static native int callBack(long owner, int event, long first, long second, int flags);
}
