package dev.keywire.c;

/**
 * Makes a full heap change nothing. What takes much memory, such as a restore, builds its result
 * aside, and may fail at any point. The rest changes a machine as it goes, so a quarter of the heap
 * is kept for it.
 */
final class Heap {
  /** Made ahead, as there will be no room for it. {@code core.c} has the collector throw it. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  static final OutOfMemoryError FULL = new OutOfMemoryError();

  private static final long LIMIT = 192L << 20;

  private Heap() {}

  /** Refuses a call that would keep memory, if only the reserve is left. */
  static void admit() {
    // A collection that grows the heap counts the new part as used, until the next one.
    for (int collections = 0; used() > LIMIT; collections++) {
      if (collections == 2) {
        throw FULL;
      }
      System.gc();
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
