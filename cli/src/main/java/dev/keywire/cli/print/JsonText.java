package dev.keywire.cli.print;

import dev.keywire.bus.UserText;

/** JSON that is safe to print on a terminal. */
public final class JsonText {
  private JsonText() {}

  /** Escapes the controls above ASCII's, which JSON lets stand. The values stay the same. */
  public static String printable(String json) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c > '~' && UserText.STEERING.matches(c)) {
        text.append(String.format("\\u%04x", (int) c));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }
}
