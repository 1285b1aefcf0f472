package dev.keywire.cli.print;

import dev.keywire.bus.UserText;
import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.Writer;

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

  /** Passes JSON on as {@link #printable} would give it. It must be flushed. */
  static Writer printingTo(PrintWriter out) {
    return new BufferedWriter(
        new Writer() {
          @Override
          public void write(char[] json, int start, int length) {
            out.write(printable(new String(json, start, length)));
          }

          @Override
          public void flush() {
            out.flush();
          }

          @Override
          public void close() {
            flush();
          }
        });
  }
}
