package dev.keywire.c;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.SnapshotException;
import dev.keywire.snapshot.SnapshotFile;
import org.teavm.interop.Address;

/**
 * Reads the {@code int64_t} at an address as an argument, which a refusal calls {@code what}. A
 * double is there as its bits, and bytes as a pointer and a size.
 */
final class CArguments {
  private CArguments() {}

  static long any(long address, String what) {
    return Address.fromLong(address).getLong();
  }

  static int integer(long address, String what) {
    return (int) any(address, what);
  }

  /** Or a tick. A negative one could not be told from an error when it is returned. */
  static long time(long address, String what) {
    long time = any(address, what);
    checkArgument(time >= 0, "%s must not be negative, as %s is", what, time);
    return time;
  }

  static double decimal(long address, String what) {
    return Double.longBitsToDouble(any(address, what));
  }

  static boolean flag(long address, String what) {
    return any(address, what) != 0;
  }

  static String text(long address, String what) {
    return CStrings.read(pointer(address, what));
  }

  static String name(long address, String what) {
    return CStrings.name(pointer(address, what));
  }

  static byte[] bytes(long address, String what) {
    long size = any(address + Long.BYTES, what);
    if (size < 0 || size > SnapshotFile.MAX_BYTES) {
      String reason = what + " is larger than 16 MiB";
      throw what.equals("the snapshot")
          ? new SnapshotException(reason)
          : new IllegalArgumentException(reason);
    }
    return CStrings.bytes(pointer(address, what), (int) size);
  }

  private static long pointer(long address, String what) {
    long pointer = any(address, what);
    checkArgument(pointer != 0, "%s is a null pointer", what);
    return pointer;
  }
}
