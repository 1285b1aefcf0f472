package dev.keywire.c.build;

import static com.google.common.base.Preconditions.checkState;

/** Faults in the C run-time library of TeaVM 0.16.0. The build fails if one is no longer there. */
final class Mends {
  private Mends() {}

  static String apply(String text) {
    // The collector queues four bytes for each object that it has yet to scan, and aborts if they
    // do not fit, as a long capture's do not. No object is under eight bytes, so half is enough.
    String mended = replace(text, "(heapSize / 16)", "(heapSize / 2)");

    // clone() asks whether the array is primitive, and not its items. So it takes each byte for a
    // pointer, and writes past the end of the copy.
    return replace(
        mended,
        "isPrimitive(teavm_local_2)) ? sizeof(void*) : TEAVM_FIELD(TEAVM_FIELD(teavm_local_2,",
        "isPrimitive(TEAVM_FIELD(teavm_local_2, TeaVM_Class, itemType))) ? sizeof(void*) : TEAVM_FIELD(TEAVM_FIELD(teavm_local_2,");
  }

  private static String replace(String text, String fault, String mend) {
    checkState(text.contains(fault), "TeaVM's output no longer has %s", fault);
    return text.replace(fault, mend);
  }
}
