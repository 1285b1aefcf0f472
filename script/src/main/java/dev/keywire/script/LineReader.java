package dev.keywire.script;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;

/** Reads a host's lines, and flushes the replies so far before it waits for more. */
final class LineReader {
  /** Enough for the largest snapshot in base64. */
  static final int MAX_BYTES = 24 << 20;

  private final InputStream in;
  private final Flushable replies;
  private final byte[] buffer = new byte[1 << 16];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int position;
  private int end;
  private boolean tooLong;
  private boolean ended;

  LineReader(InputStream in, Flushable replies) {
    this.in = in;
    this.replies = replies;
  }

  /** Moves to the next line, if there is one. The last needs no line feed. */
  boolean advance() throws IOException {
    line.reset();
    tooLong = false;
    while (position < end || fill()) {
      int start = position;
      while (position < end && buffer[position] != '\n') {
        position++;
      }
      tooLong |= line.size() + position - start > MAX_BYTES;
      if (!tooLong) {
        line.write(buffer, start, position - start);
      }
      if (position < end) {
        position++;
        return true;
      }
    }
    return line.size() > 0;
  }

  /**
   * The present line.
   *
   * @throws IllegalArgumentException if it is past the limit
   */
  String line() {
    checkArgument(!tooLong, "the line is longer than the limit of 24 MiB");
    return line.toString(UTF_8);
  }

  private boolean fill() throws IOException {
    replies.flush();
    int count = ended ? -1 : in.read(buffer);
    ended = count < 0;
    position = 0;
    end = Math.max(count, 0);
    return !ended;
  }
}
