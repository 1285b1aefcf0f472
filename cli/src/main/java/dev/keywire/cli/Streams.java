package dev.keywire.cli;

import com.google.common.io.CharStreams;
import dev.keywire.bus.UserText;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;

/**
 * The three standard streams. A command gets them by having a public constructor that takes one of
 * these. Results go to {@code out} and messages to {@code err}.
 */
public record Streams(InputStream in, PrintStream out, PrintStream err) {
  /** For millions of lines, since {@code out} is flushed at each call. Flush it at the end. */
  PrintWriter bufferedOut() {
    return new PrintWriter(new BufferedWriter(CharStreams.asWriter(out)));
  }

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
