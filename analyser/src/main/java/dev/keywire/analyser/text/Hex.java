package dev.keywire.analyser.text;

import java.util.HexFormat;

/** Bytes as datasheets print them. */
public final class Hex {
  private static final HexFormat UPPER = HexFormat.of().withUpperCase();

  private Hex() {}

  /** Such as {@code EE}. */
  public static String of(int value) {
    return UPPER.toHexDigits((byte) value);
  }
}
