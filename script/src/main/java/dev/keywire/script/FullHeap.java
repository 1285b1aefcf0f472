package dev.keywire.script;

import com.google.common.base.Throwables;

/** What is said when a job does not fit in Java's heap. */
public final class FullHeap {
  public static final String MESSAGE =
      "out of memory; give Java a larger heap, as with KEYWIRE_JAVA_OPTIONS=-Xmx1g or java -Xmx1g";

  private FullHeap() {}

  /** Whether this is an {@link OutOfMemoryError}, or something that has wrapped one. */
  public static boolean caused(Throwable failure) {
    return Throwables.getCausalChain(failure).stream().anyMatch(OutOfMemoryError.class::isInstance);
  }
}
