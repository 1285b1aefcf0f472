package dev.keywire.analyser.devices;

import java.util.ArrayList;
import java.util.List;

/** Spells out a byte of flags. */
public final class BitNames {
  private BitNames() {}

  /** The names of the bits that are set, lowest first. */
  public static String of(int bits, String... names) {
    List<String> set = new ArrayList<>();
    for (int bit = 0; bit < names.length; bit++) {
      if ((bits & (1 << bit)) != 0) {
        set.add(names[bit]);
      }
    }
    return String.join(", ", set);
  }

  /** The keyboard's lights that a byte turns on. */
  public static String lights(int bits) {
    String lit = of(bits, "Scroll Lock", "Num Lock", "Caps Lock");
    return lit.isEmpty() ? "all off" : lit;
  }
}
