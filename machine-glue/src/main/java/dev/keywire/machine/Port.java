package dev.keywire.machine;

import java.util.List;

/**
 * One of a machine's I/O ports.
 *
 * @param bits those that are Keywire's, if the rest are the host's; none if the whole port is
 */
public record Port(int address, String name, List<Bit> bits) {
  /** A bit by its number, with the words for each of its values. */
  public record Bit(int number, String whenClear, String whenSet) {}

  Port(int address, String name, Bit... bits) {
    this(address, name, List.of(bits));
  }

  /** The bits that are Keywire's. */
  public int mask() {
    int mask = bits.isEmpty() ? 0xFF : 0;
    for (Bit bit : bits) {
      mask |= 1 << bit.number;
    }
    return mask;
  }
}
