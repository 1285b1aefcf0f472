package dev.keywire.controller;

import dev.keywire.bus.Lines;

/** What the AT's firmware does in PC mode with a byte for the keyboard, which cannot listen. */
final class XtStandIn {
  private static final int ECHO = 0xEE;
  private static final int ACKNOWLEDGE = 0xFA;
  private static final int RESET = 0xFF;
  private static final int RESET_CYCLES_PER_ROUND = 514;

  private XtStandIn() {}

  static void begin(I8042 controller) {
    Chip chip = controller.chip;
    chip.ram.setOption(Ram.KEYBOARD_DISABLED, false);
    controller.after(answers(chip) ? Span.XT_ANSWER : Span.XT_RESET, LoopStep.ANSWERING_FOR_XT);
  }

  /** Replies in the keyboard's place, or resets it by the clock, or for FF does both. */
  static void answer(I8042 controller, int command) {
    Chip chip = controller.chip;
    if (answers(chip)) {
      chip.store(command == ECHO ? ECHO : ACKNOWLEDGE);
    }
    if (answers(chip) && command != RESET) {
      controller.after(Span.LEAVE_LOOP, LoopStep.RETURNING);
    } else {
      chip.keyboard.hold(Lines.CLOCK);
      int pulse = chip.variables.rounds(Ram.XT_RESET_ROUNDS) * RESET_CYCLES_PER_ROUND;
      controller.after(pulse + chip.cycles(Span.RETURN), LoopStep.RESETTING_XT);
    }
  }

  static void endReset(I8042 controller) {
    controller.chip.applyProtocol();
    controller.after(Span.LEAVE_LOOP, LoopStep.RETURNING);
  }

  private static boolean answers(Chip chip) {
    return chip.ram.hasOption(Ram.TRANSLATE);
  }
}
