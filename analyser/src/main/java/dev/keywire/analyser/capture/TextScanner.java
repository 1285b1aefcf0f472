package dev.keywire.analyser.capture;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keywire.analyser.text.BadInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Streams the lines or the words of a text, however long it is and whatever ends its lines. */
final class TextScanner implements Closeable {
  /** The longest line or word. */
  static final int MAX_LENGTH = 1 << 16;

  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** DOS ends a text with this. */
  private static final char CONTROL_Z = 0x1A;

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[2 * MAX_LENGTH];
  private int position;
  private int filled;
  private long lineBreaks;
  private long lineNumber = 1;
  private char lastBlank;

  TextScanner(String name, InputStream in, Charset charset) throws IOException {
    this.name = name;
    reader = new InputStreamReader(in, charset);
    if (refill() && buffer[0] == BYTE_ORDER_MARK) {
      position++;
    }
  }

  /**
   * UTF-16 shows in a text's first two bytes, with or without a mark. All else passes for UTF-8.
   */
  static Charset charsetOf(byte[] head) {
    if (head.length < 2) {
      return UTF_8;
    }
    if (head[0] == (byte) 0xFE || head[0] == 0) {
      return UTF_16BE;
    }
    return head[0] == (byte) 0xFF || head[1] == 0 ? UTF_16LE : UTF_8;
  }

  /** The next line that is not empty, or null at the end. */
  @Nullable String line() throws IOException {
    return scan(/* wordsOnly= */ false);
  }

  /** What {@link #line} will give next. */
  @Nullable String peekLine() throws IOException {
    long current = lineNumber;
    String line = line();
    position -= line == null ? 0 : line.length();
    lineNumber = current;
    return line;
  }

  /** The next run of characters other than white space, or null at the end. */
  @Nullable String word() throws IOException {
    return scan(/* wordsOnly= */ true);
  }

  /** Puts back the word that was just read. */
  void unread(String word) {
    position -= word.length();
  }

  /** Whether nothing follows what was last read, not even a line's end. */
  boolean isSpent() throws IOException {
    return position == filled && !refill();
  }

  /** The number of the line that was last read from. */
  long lineNumber() {
    return lineNumber;
  }

  BadInput refusal(String problem) {
    return refusal(lineNumber, problem);
  }

  BadInput refusal(long line, String problem) {
    return new BadInput(name + ": line " + line + ": " + problem);
  }

  private @Nullable String scan(boolean wordsOnly) throws IOException {
    while ((position < filled || refill()) && isBreak(buffer[position], wordsOnly)) {
      char blank = buffer[position++];
      if (blank == '\r' || (blank == '\n' && lastBlank != '\r')) {
        lineBreaks++;
      }
      lastBlank = blank;
    }
    if (position == filled) {
      return null;
    }
    lineNumber = lineBreaks + 1;
    lastBlank = 0;
    int length = 0;
    do {
      while (position + length < filled && !isBreak(buffer[position + length], wordsOnly)) {
        length++;
      }
      if (length > MAX_LENGTH) {
        throw refusal("the line is past the limit of " + MAX_LENGTH + " characters");
      }
    } while (position + length == filled && refill());
    position += length;
    return new String(buffer, position - length, length);
  }

  private static boolean isBreak(char c, boolean wordsOnly) {
    return c <= ' ' && (wordsOnly || c == '\n' || c == '\r' || c == CONTROL_Z);
  }

  private boolean refill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, filled - position);
    filled -= position;
    position = 0;
    int count = reader.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, count);
    return count > 0;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
