package dev.keywire;

import static dev.keywire.bus.Scheduler.END_OF_TIME;

import dev.keywire.bus.Cable;
import dev.keywire.bus.Connector;
import dev.keywire.bus.FrameFormat;
import dev.keywire.bus.Lines;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.probe.Protocol;
import dev.keywire.controller.Controller;
import dev.keywire.controller.OutputPins;
import dev.keywire.input.KeyPacer;
import dev.keywire.input.Typist;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.device.Keyboard;
import dev.keywire.machine.ControllerParts;
import dev.keywire.machine.Feature;
import dev.keywire.machine.MachineDescription;
import dev.keywire.peripherals.mouse.Mouse;
import dev.keywire.peripherals.thermometer.Thermometer;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parts, wired as in the machine. A restore or a power cycle makes a new assembly, so a refused
 * snapshot cannot harm the running one.
 *
 * <p>The order in which the parts are made decides which goes first at the same instant.
 */
final class Assembly implements Stateful {
  private static final int CAPS_LOCK_LIGHT = 0x04;

  /** Longer than any self-test. A keyboard that does not suit the machine may never fall quiet. */
  private static final long LONGEST_SELF_TEST = 3 * Nanos.SECOND;

  /** With one keystroke more, these still fit the room that a BIOS's buffer is asked to have. */
  private static final int MOST_EVENTS_AHEAD = 4;

  final Scheduler scheduler = new Scheduler();
  final MachineDescription machine;
  final OutputPins pins;
  final Controller controller;
  final Keyboard keyboard;
  final @Nullable Thermometer thermometer;
  final @Nullable Mouse mouse;
  final Socket keyboardSocket;
  final @Nullable Socket mouseSocket;
  final KeyPacer pacer;
  final Typist typist;
  final ReplaySlot replay;

  private final int dataPort;
  private final Outputs outputs;
  private final WriteDecoder writes;
  private final TypingGate typingGate;
  private final Map<Wire, Connector> probePoints = new EnumMap<>(Wire.class);
  private Configuration configuration;
  private boolean startingUp;

  /** How far the scheduler is ahead of the host's time, by having run to its {@link Start}. */
  private long timeOrigin;

  /** Makes the parts at the given time, and tells nobody anything until {@link #powerOn}. */
  Assembly(Configuration parts, double celsius, long time, Outputs outputs) {
    this.outputs = outputs;
    configuration = parts;
    scheduler.advanceTo(time);
    boolean fast = parts.timing() == Timing.FAST;
    Cable hostCable = new Cable();
    Cable keyboardCable = parts.hasThermometer() ? new Cable() : hostCable;
    Cable mouseCable = new Cable();

    pins = new OutputPins(this::pinsChanged);
    machine = MachineDescription.of(parts.machine());
    dataPort = machine.dataPort();
    controller =
        machine.newController(
            new ControllerParts(
                scheduler,
                hostCable,
                mouseCable,
                pins,
                fast,
                parts.rom(),
                parts.board().amiMode()));
    setJumpers();
    boolean xt = machine.protocol() == Protocol.XT;
    keyboard = Keyboard.create(parts.keyboard(), scheduler, keyboardCable, xt, fast, this::lit);
    keyboardSocket =
        new Socket(
            scheduler, hostCable, keyboard.frameFormat(), this::powerKeyboard, this::cutCablePower);
    thermometer =
        parts.hasThermometer()
            ? new Thermometer(scheduler, hostCable, keyboardCable, celsius)
            : null;
    mouse = parts.mouse().map(model -> new Mouse(model, scheduler, mouseCable, fast)).orElse(null);
    mouseSocket =
        mouse == null
            ? null
            : new Socket(scheduler, mouseCable, FrameFormat.AT, mouse::powerOn, mouse::powerOff);
    pacer = new KeyPacer(scheduler, new KeySwitches());
    writes = new WriteDecoder(machine, parts.rom() != null);
    typingGate =
        new TypingGate(scheduler, keyboard, controller::isKeyboardPortOn, outputs.listener);
    typist = new Typist(scheduler, pacer, () -> typingGate.isOpen(configuration.start()));
    replay = new ReplaySlot(scheduler, keyboardCable);

    addProbePoint(Wire.KEYBOARD, hostCable);
    if (parts.hasThermometer()) {
      addProbePoint(Wire.BEHIND_WEDGE, keyboardCable);
    }
    if (machine.has(Feature.MOUSE_PORT)) {
      addProbePoint(Wire.MOUSE, mouseCable);
    }
  }

  void powerOn() {
    keyboardSocket.setPlugged(true);
    if (mouseSocket != null) {
      mouseSocket.setPlugged(true);
    }
    long time = now();
    startingUp = true;
    Start start = configuration.start();
    if (start != Start.POWER_ON) {
      controller.startUp(this::readUntilQuiet, mouse != null, start != Start.SELF_TESTED);
    }
    if (!configuration.a20()) {
      controller.closeA20();
    }
    startingUp = false;
    timeOrigin = scheduler.now() - time;
    if (start != Start.BOOTED) {
      typingGate.bootBegan(start == Start.ANY_GUEST);
    }
  }

  private void readUntilQuiet() {
    long deadline = scheduler.now() + LONGEST_SELF_TEST;
    while (scheduler.nextEventTime() <= deadline) {
      scheduler.advanceTo(scheduler.nextEventTime());
      if (controller.hasByte()) {
        controller.discardByte();
      }
    }
  }

  int read(int port) {
    if (port == dataPort && !controller.hasByte()) {
      typingGate.guestReadsAgain();
    }
    return controller.read(port);
  }

  /** Returns whether the write may move A20 or reset. */
  boolean write(int port, int value) {
    WriteDecoder.Purpose purpose = writes.decode(port, value);
    typingGate.noticeEndOfBoot(configuration.start());
    controller.write(port, value);
    switch (purpose) {
      case OPEN_A20, CLOSE_A20 -> outputs.a20Written(purpose == WriteDecoder.Purpose.OPEN_A20);
      case SELF_TEST -> typingGate.bootBegan(false);
      case SET_UP -> typingGate.guestSetsUp();
      case PULSE, OTHER -> {}
    }
    return purpose.movesPins();
  }

  Configuration configuration() {
    return configuration;
  }

  long now() {
    return scheduler.now() - timeOrigin;
  }

  long nextEventTime() {
    long due = scheduler.nextEventTime();
    return due == Scheduler.NEVER ? due : due - timeOrigin;
  }

  void advanceTo(long time) {
    // The scheduler refuses a time that is past the end, and no other.
    scheduler.advanceTo(time >= END_OF_TIME ? time : Math.min(time + timeOrigin, END_OF_TIME - 1));
  }

  /** Whether a part is at work for the guest. Held keys and typing keep the user's time instead. */
  boolean isAnswerUnderWay() {
    return controller.isBusy()
        || keyboard.isAnswering()
        || (mouse != null && mouse.isAnswering())
        || (thermometer != null && thermometer.isAnswering());
  }

  /** The same, for the replies to commands alone. */
  boolean isReplyUnderWay() {
    return controller.isBusy() || keyboard.isAnswering() || (mouse != null && mouse.isReplying());
  }

  boolean isReadyForKeys() {
    return pacer.eventsWaiting() <= MOST_EVENTS_AHEAD && typingGate.isOpen(configuration.start());
  }

  /** Brings the listener and the probes up to date with this assembly. */
  void announce() {
    probePoints.forEach(
        (wire, point) -> {
          point.watch(outputs.hasProbes() ? Lines.ANY_EDGE : Lines.NONE);
          outputs.linesChanged(now(), wire, point.levels());
        });
    if (machine.has(Feature.IRQ1)) {
      outputs.irqChanged(now(), 1, (pins.levels() & OutputPins.IRQ1) != 0);
    }
    if (machine.has(Feature.MOUSE_PORT)) {
      outputs.irqChanged(now(), 12, (pins.levels() & OutputPins.IRQ12) != 0);
    }
    outputs.lightsChanged(keyboard.leds());
    outputs.pinsChanged(now(), pins.levels());
  }

  Map<Wire, Connector> probePoints() {
    return probePoints;
  }

  private void addProbePoint(Wire wire, Cable cable) {
    probePoints.put(
        wire, cable.connect((edges, levels) -> outputs.linesChanged(now(), wire, levels)));
  }

  /** The thermometer lives off the keyboard's supply. */
  private void cutCablePower() {
    keyboard.powerOff();
    if (thermometer != null) {
      thermometer.reset();
    }
  }

  private void powerKeyboard() {
    replay.stop();
    keyboard.powerOn();
  }

  private void lit(int lights) {
    typist.capsLockLit((lights & CAPS_LOCK_LIGHT) != 0);
    if (!startingUp) {
      outputs.lightsChanged(lights);
    }
  }

  private void pinsChanged(int levels) {
    if ((levels & OutputPins.RESET) != 0 && configuration.start() == Start.ANY_GUEST) {
      typingGate.bootBegan(true);
    }
    if (!startingUp) {
      outputs.pinsChanged(now(), levels);
    }
  }

  private void setJumpers() {
    controller.setJumpers(configuration.board().jumpers());
  }

  @Override
  public void transfer(State state) {
    state.part("time", scheduler);
    timeOrigin = state.number("timeOrigin", timeOrigin, 0, scheduler.now());
    configuration = configuration.with(configuration.board().transfer(state));
    setJumpers();
    state.part("controller", controller);
    state.part("keyboard", keyboard);
    state.part("keyboardSocket", keyboardSocket);
    if (thermometer != null) {
      state.part("thermometer", thermometer);
    }
    if (mouse != null && mouseSocket != null) {
      state.part("mouse", mouse);
      state.part("mouseSocket", mouseSocket);
    }
    state.part("pacer", pacer);
    state.part("typist", typist);
    state.part("typingGate", typingGate);
    state.part("writes", writes);
    state.part("replay", replay);
  }

  private final class KeySwitches implements KeyPacer.Switches {
    @Override
    public void setContact(Key key, boolean closed) {
      if (closed && key == Key.CAPS_LOCK) {
        typist.capsLockPressed();
      }
      keyboard.setContact(key, closed);
    }

    @Override
    public long settleTime() {
      return keyboard.settleTime();
    }
  }
}
