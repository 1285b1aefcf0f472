package dev.keywire.blink.machine;

import static dev.keywire.blink.machine.BlinkRegisters.ACK;
import static dev.keywire.blink.machine.BlinkRegisters.COM;
import static dev.keywire.blink.machine.BlinkRegisters.COM_LCDON;
import static dev.keywire.blink.machine.BlinkRegisters.COM_RESTIM;
import static dev.keywire.blink.machine.BlinkRegisters.INT;
import static dev.keywire.blink.machine.BlinkRegisters.INT_FLAP;
import static dev.keywire.blink.machine.BlinkRegisters.INT_GINT;
import static dev.keywire.blink.machine.BlinkRegisters.INT_KEY;
import static dev.keywire.blink.machine.BlinkRegisters.INT_KWAIT;
import static dev.keywire.blink.machine.BlinkRegisters.INT_TIME;
import static dev.keywire.blink.machine.BlinkRegisters.KBD;
import static dev.keywire.blink.machine.BlinkRegisters.STA;
import static dev.keywire.blink.machine.BlinkRegisters.STA_FLAP;
import static dev.keywire.blink.machine.BlinkRegisters.STA_FLAPOPEN;
import static dev.keywire.blink.machine.BlinkRegisters.STA_KEY;
import static dev.keywire.blink.machine.BlinkRegisters.STA_TIME;
import static dev.keywire.blink.machine.BlinkRegisters.TACK;
import static dev.keywire.blink.machine.BlinkRegisters.TIM0;
import static dev.keywire.blink.machine.BlinkRegisters.TIM4;
import static dev.keywire.blink.machine.BlinkRegisters.TMK;
import static dev.keywire.blink.machine.BlinkRegisters.TSTA;
import static dev.keywire.blink.machine.Matrix.ALL_HIGH;
import static dev.keywire.blink.machine.Matrix.ALL_LOW;

import dev.keywire.blink.Cause;
import dev.keywire.blink.ComaRule;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The keyboard side of the Z88's Blink gate array. In: I/O cycles, HALT, the matrix's data lines,
 * the flap and the host's interrupts. Out: the CPU's clock, INT and LCDON.
 *
 * <p>From section 9 of the service manual and the Developers' Notes. Left to the host: memory, the
 * screen, the UART, the battery, NMI and the stall during a read.
 */
public final class Blink implements Stateful {
  private static final long SHORTEST_COMA = Nanos.millis(5);
  private static final int D7_AND_D6 = 0xC0;

  private final Scheduler scheduler;
  private final Matrix matrix;
  private final ComaRule comaRule;
  private final Z88Listener listener;
  private final RealTimeClock clock;
  private final Lcd lcd;
  private final Timer timer;
  private @Nullable Runnable standIn;

  private CpuState cpuState = CpuState.AWAKE;
  private int enables;
  private int addressLines = ALL_HIGH;
  private boolean keyLatched;
  private boolean flapLatched;
  private boolean hostInterrupt;
  private boolean hostWantsWake;
  private boolean interruptRaised;
  private long earliestWake;

  /** Makes a Blink as it is after a reset: the CPU running, and everything else off. */
  public Blink(Scheduler scheduler, Matrix matrix, ComaRule comaRule, Z88Listener listener) {
    this.scheduler = scheduler;
    this.matrix = matrix;
    this.comaRule = comaRule;
    this.listener = listener;
    clock = new RealTimeClock(scheduler);
    lcd = new Lcd(scheduler, listener);
    timer = scheduler.newTimer(this::update);
  }

  /**
   * Names a stand-in for the CPU, which is run whenever the clock starts or INT rises. It has
   * judged the keys that are down when it halts, so they do not wake it, and it never pulses LCDON.
   */
  void attachCpu(Runnable cpu) {
    standIn = cpu;
  }

  /** Reads a 16-bit port. One that is not the keyboard's or the clock's gives FF. */
  public int readPort(int port) {
    int register = port & 0xFF;
    return switch (register) {
      case KBD -> readKeyboard(port >> 8 & 0xFF);
      case STA -> status();
      case TSTA -> clock.status();
      default -> register >= TIM0 && register <= TIM4 ? clock.counter(register - TIM0) : 0xFF;
    };
  }

  public void writePort(int port, int value) {
    switch (port & 0xFF) {
      case COM -> {
        clock.setReset((value & COM_RESTIM) != 0);
        lcd.setEnabled((value & COM_LCDON) != 0);
      }
      case INT -> enables = value & 0xFF;
      case TACK -> clock.acknowledge(value);
      case TMK -> clock.enable(value);
      case ACK -> {
        keyLatched &= (value & STA_KEY) == 0;
        flapLatched &= (value & STA_FLAP) == 0;
      }
      default -> {}
    }
    update();
  }

  /** The CPU has halted, and its refresh cycles put the I register on A15-A8. */
  public void halt(int registerI) {
    if (cpuState != CpuState.AWAKE) {
      return;
    }
    addressLines = registerI & 0xFF;
    if (addressLines == ALL_LOW && (lcd.isEnabled() || awaitsSnoozeKey())) {
      snooze(Cause.HALT);
    } else {
      earliestWake = scheduler.now() + SHORTEST_COMA;
      keyLatched |= standIn == null && keysEndComa();
      enter(CpuState.COMA, Cause.HALT);
      update();
    }
  }

  /** Starts the clock if it is stopped. */
  public void wake() {
    hostWantsWake = cpuState != CpuState.AWAKE;
    update();
  }

  /** The level of the interrupts that the host models, and that INT enables. */
  public void setHostInterrupt(boolean raised) {
    hostInterrupt = raised;
    update();
  }

  public void setFlapOpen(boolean open) {
    flapLatched |= open && !clock.isFlapOpen();
    clock.setFlapOpen(open);
    update();
  }

  /** A reset moves neither the flap nor the host's line. */
  public void keepInputsOf(Blink beforeReset) {
    hostInterrupt = beforeReset.hostInterrupt;
    clock.setFlapOpen(beforeReset.clock.isFlapOpen());
  }

  public void setContact(Z88Key key, boolean closed) {
    int before = matrix.read(addressLines);
    matrix.set(key, closed);
    if (endsSleep(before & ~matrix.read(addressLines))) {
      keyLatched = true;
      if (cpuState == CpuState.SNOOZE) {
        enter(CpuState.AWAKE, Cause.KEY);
      }
      update();
    }
  }

  public CpuState cpuState() {
    return cpuState;
  }

  public boolean isInterruptRaised() {
    return interruptRaised;
  }

  public boolean isDisplayOn() {
    return lcd.isShowing();
  }

  /** A15-A8 as the last keyboard read or HALT left them. */
  public int addressLines() {
    return addressLines;
  }

  private int status() {
    return (clock.isPending() ? STA_TIME : 0)
        | (keyLatched ? STA_KEY : 0)
        | (flapLatched ? STA_FLAP : 0)
        | (clock.isFlapOpen() ? STA_FLAPOPEN : 0);
  }

  private int readKeyboard(int highByte) {
    int data = matrix.read(highByte);
    if (cpuState == CpuState.AWAKE) {
      addressLines = highByte;
      if (isEnabled(INT_KWAIT)) {
        snooze(Cause.KWAIT_READ);
      }
    }
    return data;
  }

  /** Driving the line of a key that is already down makes its data line fall just the same. */
  private void snooze(Cause cause) {
    if (matrix.read(addressLines) != ALL_HIGH) {
      keyLatched = true;
    } else if (!wantsInterrupt()) {
      enter(CpuState.SNOOZE, cause);
    }
    update();
  }

  /** The service manual's HALT. No key could end it as a coma, and OZ never halts so. */
  private boolean awaitsSnoozeKey() {
    return isEnabled(INT_KEY) && !isEnabled(INT_KWAIT);
  }

  private boolean endsSleep(int fallenLines) {
    return switch (cpuState) {
      case AWAKE -> false;
      case SNOOZE -> fallenLines != 0;
      case COMA -> keysEndComa();
    };
  }

  /** By the lines' levels, since OZ halts again with the keys of a false wake still down. */
  private boolean keysEndComa() {
    int data = matrix.read(addressLines);
    return isEnabled(INT_KWAIT)
        && switch (comaRule) {
          case BOTH_LINES -> (data & D7_AND_D6) == 0;
          case ANY_LINE -> data != ALL_HIGH;
        };
  }

  private boolean isEnabled(int bits) {
    return (enables & bits) == bits;
  }

  private boolean wantsKeyInterrupt() {
    return keyLatched && isEnabled(INT_GINT | INT_KEY);
  }

  private boolean wantsHostOrFlapInterrupt() {
    return isEnabled(INT_GINT) && (hostInterrupt || (flapLatched && isEnabled(INT_FLAP)));
  }

  private boolean wantsInterrupt() {
    return wantsKeyInterrupt()
        || wantsHostOrFlapInterrupt()
        || (isEnabled(INT_GINT | INT_TIME) && clock.isPending());
  }

  private boolean wantsWake() {
    return cpuState != CpuState.AWAKE && (hostWantsWake || wantsInterrupt());
  }

  /**
   * Brings the outputs and the timer into line. Each step looks afresh, as listeners may call in.
   */
  private void update() {
    if (wantsWake() && scheduler.now() >= earliestWake) {
      enter(CpuState.AWAKE, wakeCause());
    }
    // The clock comes first, so INT waits with it for the end of a short coma.
    boolean raised = wantsInterrupt() && (interruptRaised || cpuState == CpuState.AWAKE);
    if (raised != interruptRaised) {
      interruptRaised = raised;
      if (raised && standIn != null) {
        standIn.run();
      }
      listener.interrupt(raised);
    }
    if (wantsWake()) {
      timer.startAt(earliestWake);
    } else if (isEnabled(INT_GINT | INT_TIME) && !clock.isPending()) {
      timer.startAt(clock.nextEventTime());
    } else {
      timer.stop();
    }
  }

  private Cause wakeCause() {
    if (hostWantsWake || wantsHostOrFlapInterrupt()) {
      return Cause.HOST;
    }
    return wantsKeyInterrupt() ? Cause.KEY : clock.cause();
  }

  private void enter(CpuState state, Cause cause) {
    if (cpuState == CpuState.COMA && standIn == null) {
      lcd.expectPulse();
    }
    cpuState = state;
    hostWantsWake = false;
    if (state == CpuState.AWAKE && standIn != null) {
      standIn.run();
    }
    listener.stateChanged(state, cause);
    listener.clock(cpuState == CpuState.AWAKE);
  }

  @Override
  public void transfer(State state) {
    state.part("ticker", clock);
    state.part("lcd", lcd);
    state.part("timer", timer);
    cpuState = state.choice("cpuState", cpuState);
    enables = state.octet("enables", enables);
    addressLines = state.octet("addressLines", addressLines);
    keyLatched = state.flag("keyLatched", keyLatched);
    flapLatched = state.flag("flapLatched", flapLatched);
    hostInterrupt = state.flag("hostInterrupt", hostInterrupt);
    hostWantsWake = state.flag("hostWantsWake", hostWantsWake);
    interruptRaised = state.flag("interruptRaised", interruptRaised);
    earliestWake = state.number("earliestWake", earliestWake, 0, scheduler.now() + SHORTEST_COMA);
  }
}
