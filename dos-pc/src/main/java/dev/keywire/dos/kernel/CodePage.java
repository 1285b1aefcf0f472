package dev.keywire.dos.kernel;

import java.nio.charset.Charset;

/** Code page 437, in which the guest spells its paths and its command line. */
final class CodePage {
  static final int NUMBER = 437;

  private static final Charset CHARSET = Charset.forName("IBM437");

  private CodePage() {}

  static String decode(byte[] bytes) {
    return new String(bytes, CHARSET);
  }

  static byte[] encode(String text) {
    return text.getBytes(CHARSET);
  }

  static boolean has(int character) {
    return Character.isBmpCodePoint(character) && CHARSET.newEncoder().canEncode((char) character);
  }
}
