package dev.keywire.blink.machine;

import static dev.keywire.blink.machine.BlinkRegisters.ACK;
import static dev.keywire.blink.machine.BlinkRegisters.COM;
import static dev.keywire.blink.machine.BlinkRegisters.COM_LCDON;
import static dev.keywire.blink.machine.BlinkRegisters.INT;
import static dev.keywire.blink.machine.BlinkRegisters.INT_GINT;
import static dev.keywire.blink.machine.BlinkRegisters.INT_KEY;
import static dev.keywire.blink.machine.BlinkRegisters.INT_KWAIT;
import static dev.keywire.blink.machine.BlinkRegisters.INT_TIME;
import static dev.keywire.blink.machine.BlinkRegisters.KBD;
import static dev.keywire.blink.machine.BlinkRegisters.STA;
import static dev.keywire.blink.machine.BlinkRegisters.STA_KEY;
import static dev.keywire.blink.machine.BlinkRegisters.STA_TIME;
import static dev.keywire.blink.machine.BlinkRegisters.TACK;
import static dev.keywire.blink.machine.BlinkRegisters.TICK;
import static dev.keywire.blink.machine.BlinkRegisters.TMK;
import static dev.keywire.blink.machine.KeySets.SHIFTS;
import static dev.keywire.blink.machine.Matrix.ALL_HIGH;
import static dev.keywire.blink.machine.Matrix.ALL_LOW;

import dev.keywire.blink.CpuState;
import dev.keywire.blink.ScanResult;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.Timer;

/**
 * Stands in for the CPU and the keyboard code of the Z88's ROM, OZ. It reaches the keys only
 * through the Blink's ports.
 *
 * <p>Left out: the idle time-out, the flap, and the wakes by which OZ checks alarms. After a false
 * wake it looks again when a key moves, where OZ does so each second. That leaves a coma with no
 * event at all.
 */
public final class ScanRoutine implements Stateful {
  /** The service manual's figure. The keys are read at the end of it. */
  private static final long SCAN_TIME = Nanos.micros(500);

  /** The longest that a read of the keyboard takes, which is all that an idle wake needs. */
  private static final long READ_TIME = Nanos.micros(40);

  private static final int A15_AND_A14_LOW = 0x3F;
  private static final int ENABLES_WHILE_ON = INT_GINT | INT_TIME;
  private static final long LOCK_OUT_KEYS = SHIFTS | Z88Key.CAPS_LOCK.bit();

  private enum Phase {
    TURNING_ON,
    ON,
    TURNING_OFF,
    OFF
  }

  private final Blink blink;
  private final Z88Listener listener;
  private final Timer timer;
  private final KeyTracker tracker;
  private Phase phase = Phase.ON;
  private boolean lockedOut;

  public ScanRoutine(Scheduler scheduler, Blink blink, Z88Listener listener) {
    this.blink = blink;
    this.listener = listener;
    tracker = new KeyTracker(listener);
    timer = scheduler.newTimer(this::finishWork);
    blink.attachCpu(this::beginWork);
  }

  /** Sets up a Blink that has just been reset, and turns the machine on. */
  public void start() {
    blink.writePort(INT, ENABLES_WHILE_ON);
    turnOn();
    beginWork();
  }

  /** The last 256 characters typed and not deleted. */
  public String typedText() {
    return tracker.text();
  }

  private boolean isScanDue() {
    return phase == Phase.OFF || (blink.readPort(STA) & STA_TIME) != 0;
  }

  private void beginWork() {
    timer.startAfter(isScanDue() ? SCAN_TIME : READ_TIME);
  }

  private void finishWork() {
    if (isScanDue()) {
      blink.writePort(INT, ENABLES_WHILE_ON);
      blink.writePort(TACK, 0xFF);
      long keys = scan();
      ScanResult result = judge(keys);
      listener.scanned(keys, result);
      act(keys, result);
    }
    blink.writePort(ACK, STA_KEY);
    if (phase == Phase.OFF) {
      fallIntoComa();
    } else {
      snooze();
    }
    if (blink.cpuState() == CpuState.AWAKE) {
      beginWork();
    }
  }

  private long scan() {
    long keys = 0;
    if (read(ALL_LOW) != ALL_HIGH) {
      for (int line = 0; line < Matrix.LINES; line++) {
        keys |= (read(~(1 << line) & ALL_HIGH) ^ 0xFFL) << (Matrix.LINES * line);
      }
    }
    return keys;
  }

  private ScanResult judge(long keys) {
    if (phase == Phase.OFF) {
      if (keys == LOCK_OUT_KEYS) {
        return ScanResult.LOCK_OUT;
      }
      return keys == SHIFTS ? ScanResult.TURN_ON : ScanResult.FALSE_WAKE;
    }
    if (phase == Phase.TURNING_ON && (keys & ~LOCK_OUT_KEYS) != 0) {
      return ScanResult.TURN_OFF;
    }
    if (phase == Phase.TURNING_ON && keys == LOCK_OUT_KEYS && !lockedOut) {
      return ScanResult.LOCK_OUT;
    }
    if (phase != Phase.ON) {
      return keys == 0 ? ScanResult.ACCEPTED : ScanResult.AWAITING_RELEASE;
    }
    if (keys == SHIFTS) {
      return ScanResult.TURN_OFF;
    }
    return KeySets.hasRectangle(keys) ? ScanResult.DROPPED : ScanResult.ACCEPTED;
  }

  private void act(long keys, ScanResult result) {
    switch (result) {
      case ACCEPTED -> {
        phase = phase == Phase.TURNING_OFF ? Phase.OFF : Phase.ON;
        tracker.take(lockedOut ? 0 : keys);
      }
      case TURN_ON, LOCK_OUT -> {
        phase = Phase.TURNING_ON;
        lockedOut = result == ScanResult.LOCK_OUT;
        turnOn();
      }
      case TURN_OFF -> {
        phase = Phase.TURNING_OFF;
        tracker.releaseAll();
        blink.writePort(COM, 0);
      }
      case DROPPED, FALSE_WAKE, AWAITING_RELEASE -> {}
    }
  }

  private void turnOn() {
    blink.writePort(TMK, TICK);
    blink.writePort(COM, COM_LCDON);
  }

  /** A key that is down would end the snooze at once, so then no line is driven. */
  private void snooze() {
    int lines = read(ALL_LOW) == ALL_HIGH ? ALL_LOW : ALL_HIGH;
    blink.writePort(INT, ENABLES_WHILE_ON | INT_KWAIT);
    read(lines);
    blink.writePort(INT, ENABLES_WHILE_ON);
  }

  private void fallIntoComa() {
    blink.writePort(TMK, 0);
    blink.writePort(INT, INT_GINT | INT_KEY | INT_KWAIT);
    blink.halt(A15_AND_A14_LOW);
  }

  private int read(int highByte) {
    return blink.readPort(highByte << 8 | KBD);
  }

  @Override
  public void transfer(State state) {
    state.part("timer", timer);
    state.part("tracker", tracker);
    phase = state.choice("phase", phase);
    lockedOut = state.flag("lockedOut", lockedOut);
  }
}
