package dev.keywire.keyboard.device;

import com.google.common.base.Splitter;
import dev.keywire.bus.State;
import dev.keywire.keyboard.Key;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;

/** Puts keys into snapshots by name, so that a key added later leaves old snapshots readable. */
final class SavedKeys {
  private SavedKeys() {}

  /** Passes a list of distinct keys through {@code state}, in order. */
  static List<Key> transfer(State state, String name, Collection<Key> keys) {
    StringJoiner codes = new StringJoiner(" ");
    keys.forEach(key -> codes.add(key.code()));
    List<Key> result = new ArrayList<>();
    for (String code :
        Splitter.on(' ').omitEmptyStrings().split(state.text(name, codes.toString()))) {
      Optional<Key> key = Key.find(code);
      state.require(key.isPresent() && !result.contains(key.get()), name);
      result.add(key.orElseThrow());
    }
    return result;
  }

  /**
   * Passes a map through {@code state}, restoring it in place.
   *
   * @param example any value, to stand in until the stored one is read
   * @param field passes one named value through {@code state}
   */
  static <V> void transfer(
      State state, String name, Map<Key, V> map, V example, BiFunction<String, V, V> field) {
    List<Key> keys = transfer(state, name, map.keySet());
    map.keySet().retainAll(keys);
    for (Key key : keys) {
      map.put(key, field.apply(name + "." + key.code(), map.getOrDefault(key, example)));
    }
  }
}
