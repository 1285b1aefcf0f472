package dev.keywire;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.bus.Hex;
import dev.keywire.bus.State;
import dev.keywire.controller.Controller;
import org.jspecify.annotations.Nullable;

/** How a machine's board is set. Unlike the parts, this comes back with a snapshot. */
record BoardSettings(int inputPort, int switches, @Nullable AmiMode amiMode, Start start) {
  static final int UNSET = Controller.USUAL_JUMPERS;

  void checkFits(Machine machine) {
    String id = machine.id();
    checkArgument(
        inputPort == UNSET || machine != Machine.XT,
        "%s has no input port; the machines with an 8042 have one",
        id);
    checkArgument(
        switches == UNSET || machine == Machine.XT,
        "%s has no switches at port 60; xt has them",
        id);
    checkArgument(amiMode == null || machine == Machine.AMI, "%s has no AMI mode; ami has one", id);
  }

  /** The input port or the switches, as no machine has both. */
  int jumpers() {
    return inputPort == UNSET ? switches : inputPort;
  }

  /** Saves these, or returns those that were saved. */
  BoardSettings transfer(State state) {
    String mode = state.text("board.amiMode", amiMode == null ? "" : amiMode.id());
    return new BoardSettings(
        state.integer("board.inputPort", inputPort, UNSET, 0xFF),
        state.integer("board.switches", switches, UNSET, 0xFF),
        mode.isEmpty() ? null : AmiMode.parse(mode),
        state.choice("board.start", start));
  }

  /** Those that are not the defaults, each after a comma. */
  String describe() {
    return (inputPort == UNSET ? "" : ", input port " + Hex.of(inputPort))
        + (switches == UNSET ? "" : ", switches " + Hex.of(switches))
        + (amiMode == null ? "" : ", " + amiMode.id() + " mode")
        + (start == Start.POWER_ON ? "" : ", " + start.id());
  }
}
