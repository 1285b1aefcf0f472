package dev.keywire.script;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a host's lines, and flushes the replies so far before it waits for more. */
final class LineReader {
  /** Enough for the largest snapshot in base64. */
  static final int MAX_BYTES = 24 << 20;

  private final InputStream in;
  private final Flushable replies;
  private final byte[] buffer = new byte[1 << 16];

  /** The start of a long line. An array that doubled as it grew would need far more room. */
  private final List<String> pieces = new ArrayList<>();

  /** The rest of the line so far, or null if the line cannot be kept. */
  private @Nullable ByteArrayOutputStream rest;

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
    rest = new ByteArrayOutputStream();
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
    try {
      if (rest == null) {
        throw new OutOfMemoryError();
      }
      String last = rest.toString(UTF_8);
      if (pieces.isEmpty()) {
        return last;
      }
      pieces.add(last);
      return String.join("", pieces);
    } finally {
      drop();
    }
  }

  private void keep(int start) {
    length += position - start;
    if (rest == null || length > MAX_BYTES) {
      drop();
      return;
    }
    try {
      int cut = start;
      while (cut < position && continuesCharacter(buffer[cut])) {
        cut++;
      }
      rest.write(buffer, start, cut - start);
      if (cut < position && rest.size() >= buffer.length) {
        pieces.add(rest.toString(UTF_8));
        rest.reset();
      }
      rest.write(buffer, cut, position - cut);
    } catch (OutOfMemoryError e) {
      drop();
    }
  }

  private static boolean continuesCharacter(byte utf8) {
    return (utf8 & 0xC0) == 0x80;
  }

  private void drop() {
    pieces.clear();
    rest = null;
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
