package dev.keywire.keyboard.device;

/** The 84-key board's commands, quirks included, after A. Tarpai's notes on its firmware. */
final class At84Commands extends Commands {
  private static final int LARGEST_RATE = 0x7F;

  At84Commands(Parts parts) {
    super(parts);
  }

  @Override
  void command(int command) {
    Awaited before = awaited;
    if (before == Awaited.LEDS) {
      settings.setEnabled(true);
    }
    super.command(command);
    if (before == Awaited.RATE && doesNothing(command)) {
      awaited = before;
    }
  }

  private static boolean doesNothing(int command) {
    return (command > ECHO && command < SET_RATE) || (command > SET_DEFAULTS && command < RESET);
  }

  /** Unlike later boards, it goes on repeating a held key after F4, F5 and F6. */
  @Override
  void forgetKeys() {
    outbox.clearKeys();
  }

  @Override
  void otherCommand(int command) {
    // Reserved when this board was made: acknowledged, and no more.
  }

  @Override
  void option(int value) {
    if (awaited == Awaited.RATE && value > LARGEST_RATE) {
      outbox.reply(Outbox.RESEND);
    } else {
      super.option(value);
    }
  }
}
