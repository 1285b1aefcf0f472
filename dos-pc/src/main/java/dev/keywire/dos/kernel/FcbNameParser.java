package dev.keywire.dos.kernel;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;

/** Function 29h: reads a drive and a name from a command line into an FCB. */
final class FcbNameParser {
  static final int SKIP_SEPARATOR = 0x01;

  private static final int KEEP_DRIVE = 0x02;
  private static final int KEEP_STEM = 0x04;
  private static final int KEEP_EXTENSION = 0x08;
  private static final String SEPARATORS = ":;,=+";

  /** A line that never ends must not hold up the host. */
  private static final int MAX_LENGTH = 0x1000;

  private final FarPointer text;
  private final FarPointer fcb;
  private int length;
  private boolean wildcards;
  private boolean badDrive;

  FcbNameParser(FarPointer text, FarPointer fcb) {
    this.text = text;
    this.fcb = fcb;
  }

  /** Fills a PSP's two FCBs from the first two arguments in its command tail. */
  static void parseArguments(Psp psp) {
    var first = new FcbNameParser(psp.commandTail().plus(1), psp.firstFcb());
    first.parse(SKIP_SEPARATOR);
    while (first.peek() > ' ' && ",;=".indexOf(first.peek()) < 0) {
      first.length++;
    }
    new FcbNameParser(first.end(), psp.secondFcb()).parse(SKIP_SEPARATOR);
  }

  /** Returns FFh for a drive that does not exist, 1 for a name with wildcards, and otherwise 0. */
  int parse(int options) {
    skipBlanks();
    if ((options & SKIP_SEPARATOR) != 0 && SEPARATORS.indexOf(peek()) >= 0) {
      length++;
      skipBlanks();
    }
    parseDrive((options & KEEP_DRIVE) != 0);
    String stem = word();
    if (!stem.isEmpty() || (options & KEEP_STEM) == 0) {
      store(1, stem, FileName.STEM_LENGTH);
    }
    boolean dot = peek() == '.';
    length += dot ? 1 : 0;
    if (dot || (options & KEEP_EXTENSION) == 0) {
      store(1 + FileName.STEM_LENGTH, dot ? word() : "", FileName.EXTENSION_LENGTH);
    }
    fcb.setDword(1 + FileName.PADDED_LENGTH, 0);
    return badDrive ? 0xFF : wildcards ? 1 : 0;
  }

  /** The first character that was not used. */
  FarPointer end() {
    return text.plus(length);
  }

  private void parseDrive(boolean keep) {
    if (isInName(peek()) && text.byteAt(length + 1) == ':') {
      int number = Ascii.toUpperCase((char) peek()) - 'A' + 1;
      badDrive = number == 0 || !Drive.exists(number);
      fcb.setByte(0, number);
      length += 2;
    } else if (!keep) {
      fcb.setByte(0, 0);
    }
  }

  private String word() {
    int start = length;
    while (isInName(peek())) {
      length++;
    }
    return Ascii.toUpperCase(CodePage.decode(text.bytesAt(start, length - start)));
  }

  private void store(int field, String word, int size) {
    String value = FileName.field(word, size);
    wildcards |= value.contains("?");
    fcb.setBytes(field, CodePage.encode(Strings.padEnd(value, size, ' ')));
  }

  private void skipBlanks() {
    while (peek() == ' ' || peek() == '\t') {
      length++;
    }
  }

  private int peek() {
    return length < MAX_LENGTH ? text.byteAt(length) : 0;
  }

  private static boolean isInName(int c) {
    return c == '*' || c == '?' || (c != ' ' && FileName.isNameCharacter(c));
  }
}
