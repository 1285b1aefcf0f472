package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.NO_MORE_FILES;
import static dev.keywire.dos.kernel.DosError.require;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Directory searches under way. The guest holds four bytes for each, a number and a position, and
 * never says when it has finished; so those that have lain unused the longest are forgotten.
 */
final class Searches {
  private static final int KEPT = 256;

  private final Map<Integer, List<DirectoryEntry>> results =
      new LinkedHashMap<>(KEPT, 0.75f, /* accessOrder= */ true);
  private int lastNumber;

  void begin(FarPointer state, List<DirectoryEntry> found) {
    lastNumber = lastNumber % 0xFFFF + 1;
    results.put(lastNumber, found.subList(0, Math.min(found.size(), 0xFFFF)));
    if (results.size() > KEPT) {
      results.remove(results.keySet().iterator().next());
    }
    state.setWord(0, lastNumber);
    state.setWord(2, 0);
  }

  DirectoryEntry next(FarPointer state) throws DosError {
    List<DirectoryEntry> found = results.getOrDefault(state.wordAt(0), List.of());
    int position = state.wordAt(2);
    require(position < found.size(), NO_MORE_FILES);
    state.setWord(2, position + 1);
    return found.get(position);
  }
}
