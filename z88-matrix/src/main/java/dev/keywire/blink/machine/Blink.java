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

/**
 * The keyboard side of the Z88's Blink gate array. In: I/O cycles, HALT and the matrix's data
 * lines. Out: the CPU's clock, INT and LCDON.
 *
 * <p>From section 9 of the service manual and the Developers' Notes. Left to the host: memory, the
 * screen, the UART, the flap, the battery, the clock's counters and the stall during a read.
 */
public final class Blink implements Stateful {
  private static final long SHORTEST_COMA = Nanos.millis(5);
  private static final int D7_AND_D6 = 0xC0;

  private final Scheduler scheduler;
  private final Matrix matrix;
  private final ComaRule comaRule;
  private final Z88Listener listener;
  private final Ticker ticker;
  private final Timer timer;
  private Runnable cpu = () -> {};

  private CpuState cpuState = CpuState.AWAKE;
  private int enables;
  private int addressLines = ALL_HIGH;
  private boolean keyLatched;
  private boolean hostWantsWake;
  private boolean interruptRaised;
  private boolean displayOn;
  private long earliestWake;

  /** Makes a Blink as it is after a reset: the CPU running, and everything else off. */
  public Blink(Scheduler scheduler, Matrix matrix, ComaRule comaRule, Z88Listener listener) {
    this.scheduler = scheduler;
    this.matrix = matrix;
    this.comaRule = comaRule;
    this.listener = listener;
    ticker = new Ticker(scheduler);
    timer = scheduler.newTimer(this::update);
  }

  /** Names a stand-in for the CPU, which is run whenever the clock starts or INT rises. */
  void attachCpu(Runnable cpu) {
    this.cpu = cpu;
  }

  /** Reads a 16-bit port. One that is not the keyboard's or the timer's gives FF. */
  public int readPort(int port) {
    return switch (port & 0xFF) {
      case KBD -> readKeyboard(port >> 8 & 0xFF);
      case STA -> (keyLatched ? STA_KEY : 0) | (ticker.isPending() ? STA_TIME : 0);
      case TSTA -> ticker.status();
      default -> 0xFF;
    };
  }

  public void writePort(int port, int value) {
    switch (port & 0xFF) {
      case COM -> setDisplay((value & COM_LCDON) != 0);
      case INT -> enables = value & 0xFF;
      case TACK -> ticker.acknowledge(value);
      case TMK -> ticker.enable(value);
      case ACK -> keyLatched &= (value & STA_KEY) == 0;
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
    if (addressLines == ALL_LOW) {
      snooze(Cause.HALT);
    } else {
      earliestWake = scheduler.now() + SHORTEST_COMA;
      enter(CpuState.COMA, Cause.HALT);
      update();
    }
  }

  /** Starts the clock for an interrupt that the host models. */
  public void wake() {
    hostWantsWake = cpuState != CpuState.AWAKE;
    update();
  }

  public void setContact(Z88Key key, boolean closed) {
    int before = matrix.read(addressLines);
    matrix.set(key, closed);
    int after = matrix.read(addressLines);
    if (endsSleep(before & ~after, after)) {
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
    return displayOn;
  }

  /** A15-A8 as the last keyboard read or HALT left them. */
  public int addressLines() {
    return addressLines;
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

  private boolean endsSleep(int fallenLines, int data) {
    return switch (cpuState) {
      case AWAKE -> false;
      case SNOOZE -> fallenLines != 0;
      case COMA -> isEnabled(INT_KWAIT) && meetsComaRule(fallenLines, data);
    };
  }

  private boolean meetsComaRule(int fallenLines, int data) {
    return switch (comaRule) {
      case BOTH_LINES -> (fallenLines & D7_AND_D6) != 0 && (data & D7_AND_D6) == 0;
      case ANY_LINE -> fallenLines != 0;
    };
  }

  private boolean isEnabled(int bits) {
    return (enables & bits) == bits;
  }

  private boolean wantsKeyInterrupt() {
    return keyLatched && isEnabled(INT_GINT | INT_KEY);
  }

  private boolean wantsInterrupt() {
    return wantsKeyInterrupt() || (isEnabled(INT_GINT | INT_TIME) && ticker.isPending());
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
      if (raised) {
        cpu.run();
      }
      listener.interrupt(raised);
    }
    if (wantsWake()) {
      timer.startAt(earliestWake);
    } else if (isEnabled(INT_GINT | INT_TIME) && !ticker.isPending()) {
      timer.startAt(ticker.nextEventTime());
    } else {
      timer.stop();
    }
  }

  private Cause wakeCause() {
    if (hostWantsWake) {
      return Cause.HOST;
    }
    return wantsKeyInterrupt() ? Cause.KEY : ticker.cause();
  }

  private void enter(CpuState state, Cause cause) {
    cpuState = state;
    hostWantsWake = false;
    if (state == CpuState.AWAKE) {
      cpu.run();
    }
    listener.stateChanged(state, cause);
    listener.clock(cpuState == CpuState.AWAKE);
  }

  private void setDisplay(boolean on) {
    if (on != displayOn) {
      displayOn = on;
      listener.display(on);
    }
  }

  @Override
  public void transfer(State state) {
    state.part("ticker", ticker);
    state.part("timer", timer);
    cpuState = state.choice("cpuState", cpuState);
    enables = state.octet("enables", enables);
    addressLines = state.octet("addressLines", addressLines);
    keyLatched = state.flag("keyLatched", keyLatched);
    hostWantsWake = state.flag("hostWantsWake", hostWantsWake);
    interruptRaised = state.flag("interruptRaised", interruptRaised);
    displayOn = state.flag("displayOn", displayOn);
    earliestWake = state.number("earliestWake", earliestWake, 0, scheduler.now() + SHORTEST_COMA);
  }
}
