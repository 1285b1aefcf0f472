package dev.keywire.dos.kernel;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;

/** A name in DOS's form: upper case, up to eight characters and up to three. It may hold '?'. */
record FileName(String stem, String extension) {
  static final int STEM_LENGTH = 8;
  static final int EXTENSION_LENGTH = 3;
  static final int PADDED_LENGTH = STEM_LENGTH + EXTENSION_LENGTH;

  private static final String FORBIDDEN = "\"*+,./:;<=>?[\\]|";

  /** Cuts what is too long, as DOS does, and spells '*' out as question marks. */
  static FileName of(String name) {
    String upper = Ascii.toUpperCase(name);
    int dot = name.equals(".") || name.equals("..") ? -1 : upper.indexOf('.');
    return new FileName(
        field(dot < 0 ? upper : upper.substring(0, dot), STEM_LENGTH),
        field(dot < 0 ? "" : upper.substring(dot + 1), EXTENSION_LENGTH));
  }

  /** From the eleven space-padded bytes of an FCB. */
  static FileName at(FarPointer padded) {
    String text = Ascii.toUpperCase(CodePage.decode(padded.bytesAt(0, PADDED_LENGTH)));
    return new FileName(
        field(text.substring(0, STEM_LENGTH), STEM_LENGTH),
        field(text.substring(STEM_LENGTH), EXTENSION_LENGTH));
  }

  static String field(String text, int length) {
    int star = text.indexOf('*');
    String full = star < 0 ? text : text.substring(0, star) + "?".repeat(length);
    return full.substring(0, Math.min(full.length(), length)).stripTrailing();
  }

  static boolean isNameCharacter(int c) {
    return c >= ' ' && FORBIDDEN.indexOf(c) < 0;
  }

  /** Whether a file can have this name. */
  boolean isValid() {
    return !stem.isEmpty()
        && (stem + extension).chars().allMatch(c -> isNameCharacter(c) && CodePage.has(c));
  }

  String padded() {
    return Strings.padEnd(stem, STEM_LENGTH, ' ')
        + Strings.padEnd(extension, EXTENSION_LENGTH, ' ');
  }

  boolean matches(FileName name) {
    return filledFrom(name).equals(name);
  }

  /** This pattern, with each '?' replaced by the character that the name has in its place. */
  FileName filledFrom(FileName name) {
    StringBuilder filled = new StringBuilder(padded());
    String source = name.padded();
    for (int i = 0; i < PADDED_LENGTH; i++) {
      if (filled.charAt(i) == '?') {
        filled.setCharAt(i, source.charAt(i));
      }
    }
    return new FileName(
        filled.substring(0, STEM_LENGTH).stripTrailing(),
        filled.substring(STEM_LENGTH).stripTrailing());
  }

  @Override
  public String toString() {
    return extension.isEmpty() ? stem : stem + "." + extension;
  }
}
