package dev.keywire.fuzz;

import static com.google.common.base.Verify.verify;

import dev.keywire.bus.UserText;

/** What every parser owes its user, whatever the input. */
final class Messages {
  private Messages() {}

  /** Checks that a refusal is ours, and not one that a library threw on the way. Returns false. */
  static boolean refusal(Exception e) {
    verify(!(e instanceof NumberFormatException) && e.getMessage() != null, "no reason in %s", e);
    reason(e.getMessage());
    return false;
  }

  static void reason(String text) {
    verify(!text.endsWith("null") && !text.contains("For input string"), "no reason in %s", text);
  }

  static void line(String text) {
    verify(UserText.STEERING.matchesNoneOf(text), "%s can steer a terminal", text);
  }
}
