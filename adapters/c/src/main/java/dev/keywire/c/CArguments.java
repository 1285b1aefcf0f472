package dev.keywire.c;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.SnapshotException;
import dev.keywire.bridge.Arguments;
import dev.keywire.snapshot.SnapshotFile;
import org.teavm.interop.Address;

/**
 * An array of {@code int64_t}. A double is there as its bits, and bytes as a pointer and a size.
 */
record CArguments(long address) implements Arguments {
  @Override
  public long count(int place, String what) {
    return Address.fromLong(address + (long) Long.BYTES * place).getLong();
  }

  @Override
  public int integer(int place, String what) {
    return (int) count(place, what);
  }

  @Override
  public long time(int place, String what) {
    return checkTime(count(place, what), what);
  }

  static long checkTime(long time, String what) {
    checkArgument(time >= 0, "%s must not be negative, as %s is", what, time);
    return time;
  }

  @Override
  public double decimal(int place, String what) {
    return Double.longBitsToDouble(count(place, what));
  }

  @Override
  public boolean flag(int place, String what) {
    return count(place, what) != 0;
  }

  @Override
  public String text(int place, String what) {
    return CStrings.read(pointer(place, what));
  }

  @Override
  public byte[] bytes(int place, String what) {
    long size = count(place + 1, what);
    if (size < 0 || size > SnapshotFile.MAX_BYTES) {
      throw new SnapshotException("not a Keywire snapshot: it is larger than 16 MiB");
    }
    return CStrings.bytes(pointer(place, what), (int) size);
  }

  long pointer(int place, String what) {
    long pointer = count(place, what);
    checkArgument(pointer != 0, "%s is a null pointer", what);
    return pointer;
  }
}
