package dev.keywire.c;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keywire.bridge.Names;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;
import org.teavm.interop.Import;

/** Text in C's memory, which is UTF-8 whatever the locale. Addresses are kept as numbers. */
final class CStrings {
  /** More than the longest text that can be typed. */
  private static final int MAX_BYTES = 16 << 20;

  private static final Map<Object, Long> KEPT = new HashMap<>();

  /** Hosts give the same few names over and over, so the last of each hash is remembered. */
  private static final @Nullable String[] RECENT_NAMES = new String[256];

  private static final int LONGEST_RECENT_NAME = 64;

  private CStrings() {}

  static String read(long address) {
    int length = 0;
    while (byteAt(address + length) != 0) {
      checkArgument(++length < MAX_BYTES, "the text is longer than 16 MiB");
    }
    return new String(bytes(address, length), UTF_8);
  }

  static byte[] bytes(long address, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = byteAt(address + i);
    }
    return bytes;
  }

  /** The same as {@link #read}, and faster for a name, such as a key's. */
  static String name(long address) {
    int hash = 0;
    for (long next = address; byteAt(next) != 0; next++) {
      hash = (31 * hash + byteAt(next)) & 0xFF;
    }
    String name = RECENT_NAMES[hash];
    if (name == null || !spells(address, name)) {
      name = read(address);
      RECENT_NAMES[hash] = name.length() <= LONGEST_RECENT_NAME ? name : null;
    }
    return name;
  }

  private static boolean spells(long address, String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (byteAt(address + i) != ascii.charAt(i)) {
        return false;
      }
    }
    return byteAt(address + ascii.length()) == 0;
  }

  /** A copy of a constant's name, or of an id, that lasts for good. There are a few hundred. */
  static long kept(Object name) {
    Long known = KEPT.get(name);
    if (known != null) {
      return known;
    }
    byte[] bytes =
        (name instanceof Enum<?> constant ? Names.of(constant) : (String) name).getBytes(UTF_8);
    long address = allocate(bytes.length + 1);
    if (address == 0) {
      throw Heap.FULL;
    }
    write(bytes, bytes.length, address);
    KEPT.put(name, address);
    return address;
  }

  static void write(byte[] bytes, int count, long address) {
    for (int i = 0; i < count; i++) {
      Address.fromLong(address + i).putByte(bytes[i]);
    }
  }

  private static byte byteAt(long address) {
    return Address.fromLong(address).getByte();
  }

  /** Returns memory that is all zeros, or 0. */
  @Import(name = "kw_allocate")
  private static native long allocate(int size);
}
