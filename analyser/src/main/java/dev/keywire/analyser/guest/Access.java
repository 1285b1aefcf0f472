package dev.keywire.analyser.guest;

import dev.keywire.analyser.ports.Party;
import dev.keywire.bus.Hex;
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

  public static boolean isInBios(int address) {
    return address >>> 16 == BIOS_SEGMENT;
  }

  /** Such as {@code 0105:01A0}. */
  public static String place(int address) {
    return Hex.of(address >>> 24)
        + Hex.of(address >> 16 & 0xFF)
        + ":"
        + Hex.of(address >> 8 & 0xFF)
        + Hex.of(address & 0xFF);
  }

  boolean byBios() {
    return isInBios(address);
  }
}
