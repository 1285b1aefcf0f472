package dev.keywire;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.controller.ControllerRom;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.peripherals.MouseModel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a {@link Keywire} is made of. */
public final class Configuration {
  private final Machine machine;
  private final KeyboardModel keyboard;
  private final Timing timing;
  private final @Nullable MouseModel mouse;
  private final boolean thermometer;
  private final @Nullable ControllerRom rom;
  private final boolean a20;
  private final BoardSettings board;

  Configuration(
      Machine machine,
      KeyboardModel keyboard,
      Timing timing,
      @Nullable MouseModel mouse,
      boolean thermometer,
      @Nullable ControllerRom rom,
      boolean a20,
      BoardSettings board) {
    board.checkFits(machine);
    checkArgument(a20 || machine != Machine.XT, "xt has no A20 gate to close");
    checkArgument(
        rom == null || machine.takesControllerRom(),
        "%s takes no controller ROM; choose the board that it is wired for, at or ps2",
        machine.id());
    this.machine = machine;
    this.keyboard = keyboard;
    this.timing = timing;
    this.mouse = mouse;
    this.thermometer = thermometer;
    this.rom = rom;
    this.a20 = a20;
    this.board = board;
  }

  Configuration with(BoardSettings other) {
    return new Configuration(machine, keyboard, timing, mouse, thermometer, rom, a20, other);
  }

  BoardSettings board() {
    return board;
  }

  @Nullable ControllerRom rom() {
    return rom;
  }

  /** Returns the machine. */
  public Machine machine() {
    return machine;
  }

  /** Returns the keyboard. */
  public KeyboardModel keyboard() {
    return keyboard;
  }

  /** Returns the timing. */
  public Timing timing() {
    return timing;
  }

  /** Returns the mouse, if there is one. */
  public Optional<MouseModel> mouse() {
    return Optional.ofNullable(mouse);
  }

  /** Returns whether the thermometer is in the keyboard's cable. */
  public boolean hasThermometer() {
    return thermometer;
  }

  /** Returns a copy of the program that the 8042 runs, if it is not Keywire's own model. */
  public Optional<byte[]> controllerRom() {
    return Optional.ofNullable(rom).map(ControllerRom::image);
  }

  /** Returns the jumpers on the 8042's input port, if they were set. */
  public OptionalInt inputPort() {
    return ifSet(board.inputPort());
  }

  /** Returns the XT's switches, if they were set. */
  public OptionalInt switches() {
    return ifSet(board.switches());
  }

  /** Returns the mode in which AMI's controller starts, if it was set. */
  public Optional<AmiMode> amiMode() {
    return Optional.ofNullable(board.amiMode());
  }

  /** Returns whether the controller's A20 gate starts open. */
  public boolean a20() {
    return a20;
  }

  /** Returns how far the machine has come at time 0. */
  public Start start() {
    return board.start();
  }

  private static OptionalInt ifSet(int value) {
    return value == BoardSettings.UNSET ? OptionalInt.empty() : OptionalInt.of(value);
  }

  /** Returns why this keyboard does not work on this machine, if it does not. */
  public Optional<String> incompatibility() {
    if (machine == Machine.XT ? keyboard.speaksXt() : keyboard.speaksAt()) {
      return Optional.empty();
    }
    String reason =
        switch (board.amiMode() == AmiMode.AT ? Machine.AT : machine) {
          case XT ->
              " sends only 11-bit AT frames, which the XT's shift register reads as wrong keys";
          case AT ->
              " sends only XT frames and takes no commands, so the AT's 8042 reports errors"
                  + " unless it is put in PC mode (command byte bit 5)";
          case PS2, AMI, SUPERIO ->
              " sends only XT frames and takes no commands, so a PS/2 controller reports errors";
        };
    return Optional.of(keyboard.id() + reason);
  }

  /** Returns the parts and settings by name, such as {@code at, model-m, fast timing, booted}. */
  @Override
  public String toString() {
    return parts() + (a20 ? "" : ", A20 closed") + board.describe();
  }

  /** Snapshots store this text and must match it, so its form is fixed. */
  String parts() {
    return parts(machine, keyboard);
  }

  /** The parts that hosts used before there was {@code superio}, whose snapshots it takes over. */
  List<String> forerunners() {
    KeyboardModel older = keyboard == KeyboardModel.GENERIC ? KeyboardModel.MODEL_M : keyboard;
    return machine == Machine.SUPERIO ? List.of(parts(Machine.PS2, older)) : List.of();
  }

  private String parts(Machine machine, KeyboardModel keyboard) {
    return machine.id()
        + ", "
        + keyboard.id()
        + ", "
        + timing.id()
        + " timing"
        + (mouse == null ? "" : ", " + mouse.id() + " mouse")
        + (thermometer ? ", thermometer" : "")
        + (rom == null ? "" : ", ROM " + rom.crc32());
  }
}
