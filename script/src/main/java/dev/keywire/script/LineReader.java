package dev.keywire.script;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads a host's lines, and flushes the replies so far before it waits for more. */
final class LineReader {
  /** Enough for the largest snapshot in base64. */
  static final int MAX_BYTES = 24 << 20;

  private final InputStream in;
  private final Flushable replies;
  private final byte[] buffer = new byte[1 << 16];

  /** The line so far, or null if it cannot be kept. Each has its own, as one may be large. */
  private @Nullable ByteArrayOutputStream line;

  private long length;
  private int position;
  private int end;
  private boolean ended;

  LineReader(InputStream in, Flushable replies) {
    this.in = in;
    this.replies = replies;
  }

  /** Moves to the next line, if there is one. The last needs no line feed. */
  boolean advance() throws IOException {
    line = new ByteArrayOutputStream();
    length = 0;
    while (position < end || fill()) {
      int start = position;
      while (position < end && buffer[position] != '\n') {
        position++;
      }
      keep(start);
      if (position < end) {
        position++;
        return true;
      }
    }
    return length > 0;
  }

  /**
   * Hands over the present line, once.
   *
   * @throws IllegalArgumentException if it is past the limit
   * @throws OutOfMemoryError if it does not fit, though it has been read to its end
   */
  String take() {
    checkArgument(length <= MAX_BYTES, "the line is longer than the limit of 24 MiB");
    ByteArrayOutputStream whole = line;
    line = null;
    if (whole == null) {
      throw new OutOfMemoryError();
    }
    return whole.toString(UTF_8);
  }

  private void keep(int start) {
    length += position - start;
    if (line == null || length > MAX_BYTES) {
      line = null;
      return;
    }
    try {
      line.write(buffer, start, position - start);
    } catch (OutOfMemoryError e) {
      line = null;
    }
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
