package dev.keywire.cli;

import dev.keywire.bus.UserText;
import java.io.InputStream;
import java.io.PrintStream;

/**
 * The three standard streams. A command gets them by having a public constructor that takes one of
 * these. Results go to {@code out} and messages to {@code err}.
 */
public record Streams(InputStream in, PrintStream out, PrintStream err) {
  /** Tells the user something, on one line of standard error whatever the text holds. */
  public void tell(String message) {
    StringBuilder line = new StringBuilder("keywire: ");
    for (int i = 0; i < message.length(); i++) {
      char c = message.charAt(i);
      if (UserText.STEERING.matches(c)) {
        line.append(String.format(c <= 0xFF ? "\\x%02x" : "\\u%04x", (int) c));
      } else {
        line.append(c);
      }
    }
    out.flush();
    err.println(line);
  }
}
