package dev.keywire.machine;

import dev.keywire.AmiMode;
import dev.keywire.bus.Cable;
import dev.keywire.bus.Scheduler;
import dev.keywire.controller.ControllerRom;
import dev.keywire.controller.OutputPins;
import org.jspecify.annotations.Nullable;

/** What a new controller is wired to, and the options that choose it. */
public record ControllerParts(
    Scheduler scheduler,
    Cable keyboardCable,
    Cable auxCable,
    OutputPins pins,
    boolean fastSelfTest,
    @Nullable ControllerRom rom,
    @Nullable AmiMode amiMode) {}
