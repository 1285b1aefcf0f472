package dev.keywire.display.keys;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import dev.keywire.display.ui.Box;
import java.util.List;
import java.util.function.Function;

/** Where a keyboard's keys lie, measured in the widths of a letter key. */
public record BoardShape<K>(List<KeyCap<K>> caps, Box extent) {
  /**
   * Reads a drawing of a board. {@code @2,1} moves to column 2 of row 1. {@code Tab*1.5} lays a key
   * of that width and moves past it, and {@code Enter*1*2} gives a height as well. A key that is
   * laid twice is one cap in two parts.
   */
  public static <K> BoardShape<K> parse(
      String drawing, Function<String, K> keyNamed, Function<K, String> legendOf) {
    ListMultimap<K, Box> parts = LinkedListMultimap.create();
    double x = 0;
    double y = 0;
    for (String word : Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(drawing)) {
      if (word.startsWith("@")) {
        List<String> place = Splitter.on(',').splitToList(word.substring(1));
        x = number(place, 0);
        y = number(place, 1);
      } else {
        List<String> fields = Splitter.on('*').splitToList(word);
        Box box = new Box(x, y, number(fields, 1), number(fields, 2));
        parts.put(keyNamed.apply(fields.get(0)), box);
        x = box.right();
      }
    }
    Splitter lines = Splitter.on('\n');
    return new BoardShape<>(
        parts.keySet().stream()
            .map(
                key ->
                    new KeyCap<>(
                        key, List.copyOf(parts.get(key)), lines.splitToList(legendOf.apply(key))))
            .toList(),
        parts.values().stream().reduce(Box::union).orElseThrow());
  }

  /** The same keys on a board that also has room for something else. */
  BoardShape<K> including(Box other) {
    return new BoardShape<>(caps, extent.union(other));
  }

  private static double number(List<String> fields, int index) {
    return index < fields.size() ? Double.parseDouble(fields.get(index)) : 1;
  }
}
