package dev.keywire.bus;

import com.google.common.io.BaseEncoding;

/** Bytes as datasheets print them. */
public final class Hex {
  private Hex() {}

  /** Such as {@code EE}. */
  public static String of(int value) {
    return BaseEncoding.base16().encode(new byte[] {(byte) value});
  }
}
