package dev.keywire.script.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import dev.keywire.bus.UserText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.function.IntFunction;

/**
 * Reads text as editors and shells save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order
 * mark, and with any kind of line ending.
 *
 * <p>A legacy code page cannot be told from another, so its letters are lost. They do no harm in a
 * comment, and {@link #readable} refuses them elsewhere.
 */
public final class TextFile {
  /** The largest file that is read. */
  private static final int MAX_BYTES = 4 << 20;

  private static final char UNREADABLE = '\uFFFD';

  /** What separates words: white space, and the invisible characters that pasting brings along. */
  public static final CharMatcher BLANK =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u200B"));

  private static final CharMatcher DOS_END_OF_FILE = CharMatcher.is('\u001A');

  private TextFile() {}

  /**
   * The lines, without their endings and without blanks at either end. Each is cut out when it is
   * asked for, as a file may have millions.
   *
   * @throws IllegalArgumentException if the file is past the limit or is not text
   */
  public static Iterable<String> lines(InputStream in) throws IOException {
    String text = decode(in);
    return () -> text.lines().map(BLANK::trimFrom).iterator();
  }

  /**
   * The whole text, with its blanks and line endings. It is refused as by {@link #lines}, and if
   * any of it is not {@link #readable}.
   */
  public static String text(InputStream in) throws IOException {
    String text = decode(in);
    return readable(text, index -> "line " + text.substring(0, index + 1).lines().count());
  }

  /**
   * Returns the text, unless some of its letters were lost.
   *
   * @param place names what the refusal is about, given the first such letter's index
   */
  static String readable(String text, IntFunction<String> place) {
    int index = text.indexOf(UNREADABLE);
    if (index >= 0) {
      throw new IllegalArgumentException(
          place.apply(index) + " is in an unknown encoding; save it as UTF-8");
    }
    return text;
  }

  private static String decode(InputStream in) throws IOException {
    byte[] file = in.readNBytes(MAX_BYTES + 1);
    if (file.length > MAX_BYTES) {
      throw new IllegalArgumentException("it is larger than the limit of 4 MiB");
    }
    String text = DOS_END_OF_FILE.trimTrailingFrom(new String(file, encodingOf(file)));
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException("it is not a text file");
    }
    // CR CR LF is what a CRLF file becomes when it is converted a second time.
    return text.replace("\r\r\n", "\n");
  }

  /** Text from a file, made safe to print: one line that cannot steer a terminal. */
  public static String printable(String text) {
    return UserText.STEERING.replaceFrom(BLANK.replaceFrom(text, ' '), '?');
  }

  /** Without a mark, the zeros around the first character give a wide encoding away. */
  private static Charset encodingOf(byte[] file) {
    int first = byteAt(file, 0);
    int second = byteAt(file, 1);
    if (first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (first == 0 || (first == 0xFE && second == 0xFF)) {
      return UTF_16BE;
    }
    if (second == 0 || (first == 0xFF && second == 0xFE)) {
      return byteAt(file, 2) == 0 && byteAt(file, 3) == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    return UTF_8;
  }

  private static int byteAt(byte[] file, int index) {
    return index < file.length ? file[index] & 0xFF : -1;
  }
}
