package dev.keywire.analyser.guest;

import dev.keywire.analyser.ports.Party;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * One access of a guest's to a port, with its meaning.
 *
 * @param address the instruction's segment over its offset
 * @param party whom it wrote to or took a reply from, if anyone
 */
public record Access(
    boolean write, int port, int value, int address, String meaning, @Nullable Party party) {
  private static final int BIOS_SEGMENT = 0xF000;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  public static boolean isInBios(int address) {
    return address >>> 16 == BIOS_SEGMENT;
  }

  /** Such as {@code 0105:01A0}. */
  public static String place(int address) {
    return HEX.toHexDigits((short) (address >>> 16)) + ":" + HEX.toHexDigits((short) address);
  }

  boolean byBios() {
    return isInBios(address);
  }
}
