package dev.keywire.z88;

import static com.google.common.base.Preconditions.checkState;

import dev.keywire.SnapshotException;
import dev.keywire.blink.ComaRule;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import dev.keywire.bus.Scheduler;
import dev.keywire.keyboard.Key;
import dev.keywire.snapshot.SnapshotFile;
import java.util.List;
import java.util.Objects;

/**
 * A Cambridge Z88's keyboard: the matrix, the Blink gate array's keyboard side and real-time clock
 * and, for hosts with no ROM, a model of the scanning routine.
 *
 * <p>The host owns time. It calls {@link #advanceTo} before each port access or key event, and
 * again no later than {@link #nextEventTime}.
 *
 * <p>In Java and C, an instance belongs to one thread.
 */
public final class Z88 {
  /** What {@link #nextEventTime} returns when nothing is due. */
  public static final long NEVER = Scheduler.NEVER;

  private final ComaRule comaRule;
  private final boolean hasRoutine;
  private final Z88Outputs outputs;
  private Z88Assembly assembly;

  private Z88(Builder builder) {
    comaRule = builder.comaRule;
    hasRoutine = builder.hasRoutine;
    outputs = new Z88Outputs(builder.listener, hasRoutine);
    assembly = newAssembly(0);
    assembly.powerOn();
  }

  /** Returns a builder for the bare hardware, to be changed from there. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Reads a 16-bit port: STA at 0xB1, TSTA at 0xB5, TIM0 to TIM4 at 0xD0 to 0xD4, or the matrix at
   * 0xB2 with A15-A8 in the high byte, which starts a snooze if KWAIT is set. Ports that are not
   * ours read 0xFF.
   */
  public int readPort(int port) {
    return assembly.blink.readPort(port);
  }

  /** Writes COM (0xB0), INT (0xB1), TACK (0xB4), TMK (0xB5) or ACK (0xB6). Others ignore it. */
  public void writePort(int port, int value) {
    assembly.blink.writePort(port, value);
  }

  /**
   * Says that the CPU has executed HALT, which leaves its I register on A15-A8. That is a coma.
   * With I at 0 it is a snooze instead if LCDON is set, or KEY without KWAIT. It is ignored while
   * the clock is stopped.
   */
  public void halt(int registerI) {
    assembly.blink.halt(registerI);
  }

  /**
   * Starts the CPU's clock if it is stopped, as an NMI needs, and otherwise does nothing. An
   * interrupt that lasts belongs in {@link #setHostInterrupt}.
   */
  public void wake() {
    assembly.blink.wake();
  }

  /**
   * Sets the level of the interrupts that the host models: raised while the UART, the battery or
   * A19 has one pending that INT enables. With GINT, it then holds the interrupt line up, ends a
   * sleep and keeps the next from lasting.
   */
  public void setHostInterrupt(boolean raised) {
    assembly.blink.setHostInterrupt(raised);
  }

  /**
   * Opens or closes the flap over the card slots. Opening it latches STA.FLAP, which can interrupt.
   * While it is open STA.FLAPOPEN is set, and the clock counts but makes no TICK, SEC or MIN.
   */
  public void setFlapOpen(boolean open) {
    assembly.blink.setFlapOpen(open);
  }

  /**
   * Runs until this many nanoseconds after power-on. An earlier time leaves time where it is.
   *
   * @throws IllegalArgumentException at 2<sup>62</sup> ns or more, which {@link #NEVER} is
   */
  public void advanceTo(long nanos) {
    assembly.scheduler.advanceTo(nanos);
  }

  /** Returns the simulated time in nanoseconds. Inside a listener it is the time of the event. */
  public long now() {
    return assembly.scheduler.now();
  }

  /** Returns when an output may next change by itself, or {@link #NEVER}. */
  public long nextEventTime() {
    return assembly.scheduler.nextEventTime();
  }

  /**
   * Presses the key that a PC key stands for, if any. Key events keep their order, and are held
   * back only as far as a scan every 10 ms needs, so a press and release at the same instant still
   * make a keystroke. The one exception to the order is a third key held at once, which OZ cannot
   * see: if the release of one of the two is already waiting, that goes first. A key that is
   * already down is left so.
   */
  public void keyDown(Key pcKey) {
    assembly.keys.set(pcKey, true);
  }

  /** Presses a key, as the first of its {@link Z88Key#pcKeys} would. */
  public void keyDown(Z88Key key) {
    keyDown(key.pcKeys().get(0));
  }

  /** Releases the key that a PC key stands for, unless its other PC key is still down. */
  public void keyUp(Key pcKey) {
    assembly.keys.set(pcKey, false);
  }

  /** Releases a key, as the first of its {@link Z88Key#pcKeys} would. */
  public void keyUp(Z88Key key) {
    keyUp(key.pcKeys().get(0));
  }

  /** Releases every key that the host has pressed: for when focus is lost, or after a restore. */
  public void releaseAll() {
    assembly.keys.releaseAll();
  }

  /**
   * Types plain text by the UK legends, in simulated time, after anything still being typed. A line
   * break of any kind is Enter. At most 100,000 characters can wait.
   *
   * @throws IllegalArgumentException before anything is typed, if a character cannot be
   */
  public void type(String text) {
    assembly.keys.type(text);
  }

  /** Drops what is left to type. The present character is finished, so no key stays down. */
  public void cancelTyping() {
    assembly.keys.cancelTyping();
  }

  /** Returns whether any text or key event has yet to reach the matrix. */
  public boolean isTyping() {
    return assembly.keys.isBusy();
  }

  /**
   * Closes or opens a contact at once, without the pacing of key events. A short touch may go
   * unseen.
   */
  public void setContact(Z88Key key, boolean closed) {
    assembly.blink.setContact(key, closed);
  }

  /** Returns whether a key's switch is closed. */
  public boolean isClosed(Z88Key key) {
    return assembly.matrix.isClosed(key);
  }

  /** Returns whether a key reads as down only because of the way that others are wired. */
  public boolean isGhost(Z88Key key) {
    return assembly.matrix.isGhost(key);
  }

  /** Returns A15-A8 as the last keyboard read or HALT left them. A 0 bit is a driven line. */
  public int addressLines() {
    return assembly.blink.addressLines();
  }

  /** Returns D7-D0 as they would be with this byte on A15-A8, without a read's side effects. */
  public int dataLines(int addressLines) {
    return assembly.matrix.read(addressLines);
  }

  /** Returns whether the CPU is awake, in a snooze or in a coma. */
  public CpuState cpuState() {
    return assembly.blink.cpuState();
  }

  /** Returns the level of the maskable interrupt line. */
  public boolean isInterruptRaised() {
    return assembly.blink.isInterruptRaised();
  }

  /**
   * Returns whether a user sees the machine as on. That is LCDON, except that after a coma the bit
   * must stay set for 2 ms, since OZ pulses it on every wake.
   */
  public boolean isDisplayOn() {
    return assembly.blink.isDisplayOn();
  }

  /**
   * Returns the last 256 characters that the scanning routine has taken and Del has not removed,
   * with a line feed for Enter. Without the routine there are none.
   */
  public String typedText() {
    return assembly.routine == null ? "" : assembly.routine.typedText();
  }

  /** Returns the whole state, time included, at any instant. */
  public byte[] save() {
    checkNotInListener();
    return SnapshotFile.save(kind(), assembly);
  }

  /**
   * Goes back to a saved state and its time, and tells the listener of each output that changes.
   * Keys that were down are down again; see {@link #releaseAll}.
   *
   * @throws SnapshotException if the snapshot is damaged, newer or of another kind of machine, in
   *     which case nothing has changed
   */
  public void restore(byte[] snapshot) {
    checkNotInListener();
    Z88Assembly restored = newAssembly(0);
    SnapshotFile.restore(kind(), List.of(), snapshot, restored);
    assembly = restored;
    outputs.follow(restored.blink);
  }

  /**
   * Goes back to how it was built, with no key down, while time runs on: a reset of the Z88. The
   * flap and the host's interrupt stay as they are.
   */
  public void powerCycle() {
    checkNotInListener();
    Z88Assembly before = assembly;
    assembly = newAssembly(now());
    assembly.blink.keepInputsOf(before.blink);
    assembly.powerOn();
    outputs.follow(assembly.blink);
  }

  private Z88Assembly newAssembly(long time) {
    return new Z88Assembly(comaRule, hasRoutine, outputs, time);
  }

  private String kind() {
    return "z88, coma rule " + comaRule.id() + (hasRoutine ? ", scanning routine" : "");
  }

  private void checkNotInListener() {
    checkState(!assembly.scheduler.isAdvancing(), "this cannot be done from inside a listener");
  }

  /** Chooses the parts. A builder can be used more than once. */
  public static final class Builder {
    private ComaRule comaRule = ComaRule.BOTH_LINES;
    private boolean hasRoutine;
    private Z88Listener listener = new Z88Listener() {};

    private Builder() {}

    /** Sets which data lines end a coma. The service manual's rule is the default. */
    public Builder comaRule(ComaRule comaRule) {
      this.comaRule = Objects.requireNonNull(comaRule);
      return this;
    }

    /**
     * Adds the scanning routine, which takes the place of the CPU and its ROM. The machine starts
     * turned on, and the host should write no port, never halt, and raise no interrupt of its own.
     */
    public Builder scanRoutine() {
      return scanRoutine(true);
    }

    /** Adds the scanning routine, or takes it out again. */
    public Builder scanRoutine(boolean wanted) {
      hasRoutine = wanted;
      return this;
    }

    /** Sets who hears of the clock, the interrupt line, the display and the routine's findings. */
    public Builder listener(Z88Listener listener) {
      this.listener = Objects.requireNonNull(listener);
      return this;
    }

    /** Makes a Z88 at time 0, with its CPU awake. */
    public Z88 build() {
      return new Z88(this);
    }
  }
}
