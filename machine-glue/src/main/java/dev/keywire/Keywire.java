package dev.keywire;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.keywire.bus.Scheduler;
import dev.keywire.controller.ControllerRom;
import dev.keywire.controller.OutputPins;
import dev.keywire.input.Typist;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.peripherals.MouseButton;
import dev.keywire.peripherals.MouseModel;
import dev.keywire.peripherals.mouse.Mouse;
import dev.keywire.snapshot.SnapshotFile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A PC's keyboard subsystem: a controller, a keyboard, and whatever else is on their cables.
 *
 * <p>The host owns time. It calls {@link #advanceTo} before each port access or key event, and
 * again no later than {@link #nextEventTime}. Everything but {@link #inbox} belongs to one thread.
 */
public final class Keywire extends StatusCache implements Input {
  /** What {@link #nextEventTime} returns when nothing is due. */
  public static final long NEVER = Scheduler.NEVER;

  private final Configuration builtFrom;
  private final Outputs outputs;
  private final Inbox inbox;
  private final Workbench workbench;

  private Keywire(Configuration configuration, double celsius, Listener listener, Outputs outputs) {
    super(new Assembly(configuration, celsius, 0, outputs));
    builtFrom = configuration;
    this.outputs = outputs;
    inbox = new Inbox(configuration.keyboard(), this, listener);
    workbench = new Workbench(this, outputs);
    assembly().powerOn();
    outputs.assumePins(configuration.a20() ? OutputPins.A20 : 0);
  }

  /** Returns a builder for an IBM AT with an Enhanced keyboard, to be changed from there. */
  public static Builder builder() {
    return new Builder();
  }

  /** Reads 0x60 or 0x64, or on the XT 0x60 or 0x61. Ports that are not ours read 0xFF. */
  public int readPort(int port) {
    return read(port);
  }

  /** Writes the low byte of {@code value} to one of the same ports. Others ignore it. */
  public void writePort(int port, int value) {
    assembly().write(port, value & 0xFF);
  }

  /**
   * Runs until this many nanoseconds after power-on, then takes what is in the {@link #inbox}. Time
   * never goes back: an earlier time leaves it where it is.
   *
   * @throws IllegalArgumentException at 2<sup>62</sup> ns or more, which {@link #NEVER} is
   */
  public void advanceTo(long nanos) {
    if (!skipTo(nanos)) {
      catchUp(nanos);
    }
  }

  private void catchUp(long nanos) {
    // Whatever called a listener may have more to change once it returns.
    runTo(nanos, !outputs.isReporting());
    if (inbox.isWaiting()) {
      invalidate();
      inbox.deliverTo(this);
    }
  }

  /** Returns the simulated time in nanoseconds. Inside a listener it is the time of the event. */
  public long now() {
    return time();
  }

  /**
   * Returns when something next happens, or {@link #NEVER}. Until then no port changes and no
   * listener is called, unless the host writes a port, reads 0x60 or gives input.
   */
  public long nextEventTime() {
    return inbox.isWaiting() ? now() : dueTime();
  }

  @Override
  public void keyDown(Key key) {
    assembly().pacer.press(key);
  }

  @Override
  public void keyUp(Key key) {
    assembly().pacer.release(key);
  }

  @Override
  public void releaseAll() {
    assembly().pacer.releaseAll();
    for (MouseButton button : MouseButton.values()) {
      mouseButton(button, false);
    }
  }

  @Override
  public void type(Keystrokes keystrokes) {
    Typist.checkKeys(keystrokes.strokes(), builtFrom.keyboard());
    assembly().typist.add(keystrokes.strokes());
  }

  @Override
  public void cancelTyping() {
    assembly().typist.cancel();
  }

  /** Returns whether anything is left to type. */
  public boolean isTyping() {
    return assembly().typist.isTyping();
  }

  /**
   * For a host that turns pasted text into key events itself: returns whether one more keystroke
   * would reach the guest, by the rules that {@link #type} follows.
   */
  public boolean isReadyForKeys() {
    return assembly().isReadyForKeys();
  }

  @Override
  public void moveMouse(int dx, int dy, int dz) {
    Mouse mouse = assembly().mouse;
    if (mouse != null) {
      mouse.move(dx, dy, dz);
    }
  }

  @Override
  public void mouseButton(MouseButton button, boolean down) {
    Mouse mouse = assembly().mouse;
    if (mouse != null) {
      mouse.setButton(button, down);
    }
  }

  /**
   * Returns the way in for other threads, such as a UI's. What they give takes effect at the end of
   * the next {@link #advanceTo}.
   */
  public Input inbox() {
    return inbox;
  }

  /** Returns the whole state, time included, at any instant. */
  public byte[] save() {
    checkNotInListener();
    return SnapshotFile.save(builtFrom.parts(), assembly());
  }

  /**
   * Goes back to a saved state and its time, and tells the listener of each output that changes.
   * Keys that were down are down again. A host that restores its own devices too wants {@link
   * HostAdapter#restore}. {@link Machine#SUPERIO} also takes over what {@link Machine#PS2} saved.
   *
   * @throws SnapshotException if the snapshot is damaged, newer or of other parts, in which case
   *     nothing has changed
   */
  public void restore(byte[] snapshot) {
    load(snapshot).announce();
  }

  /** The same, but the listener is not told of IRQs, A20 and reset. */
  void restoreLeavingPins(byte[] snapshot) {
    Assembly restored = load(snapshot);
    outputs.assumePins(restored.pins.levels());
    restored.announce();
  }

  private Assembly load(byte[] snapshot) {
    checkNotInListener();
    Assembly restored = new Assembly(builtFrom, 0, 0, outputs);
    restored.replay.takeRecordingFrom(assembly().replay);
    SnapshotFile.restore(builtFrom.parts(), builtFrom.forerunners(), snapshot, restored);
    replace(restored);
    return restored;
  }

  /**
   * Switches everything off and on, with no key down and no fault, while time runs on. It is at its
   * {@link Start} at once. A reset of the CPU alone needs no call, because it does not reach the
   * controller.
   */
  public void powerCycle() {
    checkNotInListener();
    Assembly old = assembly();
    double celsius = old.thermometer == null ? 0 : old.thermometer.celsius();
    Assembly fresh = new Assembly(old.configuration(), celsius, now(), outputs);
    fresh.replay.takeRecordingFrom(old.replay);
    replace(fresh);
    fresh.powerOn();
    fresh.announce();
  }

  /** Returns the parts that this was built from, with the settings of the last restore, if any. */
  public Configuration configuration() {
    return peek().configuration();
  }

  /** Returns the tools for debuggers and tests: peeks, probes and faults. */
  public Workbench workbench() {
    return workbench;
  }

  private void checkNotInListener() {
    checkState(!assembly().scheduler.isAdvancing(), "this cannot be done from inside a listener");
  }

  /** Chooses the parts. A builder can be used more than once. */
  public static final class Builder {
    private Machine machine = Machine.AT;
    private @Nullable KeyboardModel keyboard;
    private Timing timing = Timing.AUTHENTIC;
    private @Nullable MouseModel mouse;
    private boolean mouseChosen;
    private @Nullable Double celsius;
    private @Nullable ControllerRom rom;
    private int inputPort = BoardSettings.UNSET;
    private int switches = BoardSettings.UNSET;
    private @Nullable AmiMode amiMode;
    private @Nullable Start start;
    private boolean a20 = true;
    private Listener listener = new Listener() {};

    private Builder() {}

    /** Sets the machine. */
    public Builder machine(Machine machine) {
      this.machine = Objects.requireNonNull(machine);
      return this;
    }

    /** Sets the keyboard. Any will plug in; see {@link Configuration#incompatibility}. */
    public Builder keyboard(KeyboardModel keyboard) {
      this.keyboard = Objects.requireNonNull(keyboard);
      return this;
    }

    /** Sets how long the self-tests take. */
    public Builder timing(Timing timing) {
      this.timing = Objects.requireNonNull(timing);
      return this;
    }

    /** Sets the mouse. A machine with a mouse port has a wheel mouse unless told otherwise. */
    public Builder mouse(MouseModel mouse) {
      this.mouse = Objects.requireNonNull(mouse);
      mouseChosen = true;
      return this;
    }

    /** Leaves the mouse port empty. */
    public Builder noMouse() {
      mouse = null;
      mouseChosen = true;
      return this;
    }

    /** Puts the AN1723 thermometer in the keyboard's cable, at -55 to 125 degrees Celsius. */
    public Builder thermometer(double celsius) {
      this.celsius = celsius;
      return this;
    }

    /**
     * Runs a dump of an 8042's firmware in place of Keywire's model, wired as on {@code at} or
     * {@code ps2}. On {@code superio} it is wired as on {@code ps2}.
     *
     * @throws IllegalArgumentException unless it has 2,048 bytes, or an 8041's 1,024
     */
    public Builder controllerRom(byte[] image) {
      rom = new ControllerRom(image);
      return this;
    }

    /**
     * Sets the jumpers that command C0 reads, from the bits of {@link InputPort}. Without this the
     * AT says colour and the PS/2 mono, and AMI's follows its mode.
     */
    public Builder inputPort(int levels) {
      inputPort = checkByte("the input port", levels);
      return this;
    }

    /** Sets the {@link Switches} that the XT's port 0x60 reads while bit 7 of 0x61 is set. */
    public Builder switches(int levels) {
      switches = checkByte("the block of switches", levels);
      return this;
    }

    /** Sets the mode in which AMI's controller starts, which is otherwise PS/2 mode. */
    public Builder amiMode(AmiMode mode) {
      amiMode = Objects.requireNonNull(mode);
      return this;
    }

    /**
     * Sets whether the controller's A20 gate starts open, as it otherwise does. The self-test of
     * IBM's and AMI's controllers opens it.
     */
    public Builder a20(boolean open) {
      a20 = open;
      return this;
    }

    /**
     * Sets how far the machine has come at time 0: by default {@link Start#POWER_ON}, but {@link
     * Start#ANY_GUEST} on {@code superio}. The listener hears nothing of the way there.
     */
    public Builder start(Start start) {
      this.start = Objects.requireNonNull(start);
      return this;
    }

    private static int checkByte(String what, int value) {
      checkArgument(value >= 0 && value <= 0xFF, "%s holds 0 to 255, not %s", what, value);
      return value;
    }

    /** Sets who hears of IRQs, A20, reset and the lights. */
    public Builder listener(Listener listener) {
      this.listener = Objects.requireNonNull(listener);
      return this;
    }

    /**
     * Returns the parts chosen so far.
     *
     * @throws IllegalArgumentException if the machine has no place for the mouse, the ROM or a
     *     setting
     */
    public Configuration configuration() {
      checkArgument(
          mouse == null || machine.hasMousePort(),
          "%s has no mouse port; ps2, ami and superio have one",
          machine.id());
      return new Configuration(
          machine,
          keyboard == null ? machine.defaultKeyboard() : keyboard,
          timing,
          mouseChosen || !machine.hasMousePort() ? mouse : MouseModel.WHEEL,
          celsius != null,
          rom,
          a20,
          new BoardSettings(
              inputPort, switches, amiMode, start == null ? machine.defaultStart() : start));
    }

    /**
     * Switches a new subsystem on, at time 0.
     *
     * @throws IllegalArgumentException if the temperature is out of range, or the machine has no
     *     place for the mouse, the ROM or a setting
     */
    public Keywire build() {
      return new Keywire(
          configuration(), celsius == null ? 0 : celsius, listener, new Outputs(listener));
    }
  }
}
