package dev.keywire.keyboard.device;

import dev.keywire.bus.State;
import dev.keywire.keyboard.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Puts keys into snapshots by name, so that a key added later leaves old snapshots readable. */
final class SavedKeys {
  private SavedKeys() {}

  /** Passes distinct keys through {@code state}, in order. */
  static List<Key> list(State state, String name, Collection<Key> keys) {

    List<Key> result = new ArrayList<>();
    for (String code : state.words(name, keys, Key::code)) {
      Optional<Key> key = Key.find(code);
      state.require(key.isPresent() && !result.contains(key.get()), name);
      result.add(key.orElseThrow());
    }
    return result;
  }

  static List<Key> matching(State state, String name, Predicate<Key> test) {
    return list(state, name, Arrays.stream(Key.values()).filter(test).toList());
  }

  static Key one(State state, String name, Key key) {
    List<Key> keys = list(state, name, List.of(key));
    state.require(keys.size() == 1, name);
    return keys.get(0);
  }

  /** Restores the set in place. */
  static void set(State state, String name, Set<Key> keys) {
    List<Key> stored = list(state, name, keys);
    keys.clear();
    keys.addAll(stored);
  }
}
