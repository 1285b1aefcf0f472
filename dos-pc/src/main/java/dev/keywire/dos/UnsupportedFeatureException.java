package dev.keywire.dos;

import java.util.Locale;

/** The guest needs a service, an instruction or a video mode that this small PC lacks. */
public final class UnsupportedFeatureException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Names what is missing and where the guest asked for it.
   *
   * @param feature completes "the program needs", as in "INT 21h function 5Ch"
   * @param segment the segment of the instruction that asked
   * @param offset its offset
   */
  public UnsupportedFeatureException(String feature, int segment, int offset) {
    super(
        String.format(
            Locale.ROOT,
            "stopped at %04X:%04X: the program needs %s, which dos-pc lacks",
            segment,
            offset & 0xFFFF,
            feature));
  }
}
