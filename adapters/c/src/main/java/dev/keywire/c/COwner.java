package dev.keywire.c;

import org.teavm.interop.Import;

/**
 * The {@code kw_object} whose callbacks the generated {@code Callbacks} calls, by their numbers.
 */
abstract class COwner {
  private final long address;

  COwner(long address) {
    this.address = address;
  }

  boolean isSet(int event) {
    return hasCallback(address, event) != 0;
  }

  int tell(int event, long first, long second, long third, long fourth) {
    return callBack(address, event, first, second, third, fourth);
  }

  @Import(name = "kw_has_callback")
  private static native int hasCallback(long owner, int event);

  @Import(name = "kw_call_back")
  private static native int callBack(
      long owner, int event, long first, long second, long third, long fourth);
}
