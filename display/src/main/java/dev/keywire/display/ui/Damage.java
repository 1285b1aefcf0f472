package dev.keywire.display.ui;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Finds the areas in which two pictures differ, so that nothing else is painted again. */
public final class Damage {
  /** Each area costs a pass over the picture, so changes this close, in pixels, share one. */
  private static final int NEAR = 24;

  private Damage() {}

  /** Areas that do not overlap and that cover every shape which came or went. */
  public static List<Box> between(List<Shape> before, List<Shape> after) {
    List<Box> areas = new ArrayList<>();
    if (!before.equals(after)) {
      for (Shape changed : Sets.symmetricDifference(new HashSet<>(before), new HashSet<>(after))) {
        add(areas, changed.bounds());
      }
    }
    return areas;
  }

  private static void add(List<Box> areas, Box area) {
    Box grown = area;
    for (int i = areas.size() - 1; i >= 0; i--) {
      if (areas.get(i).overlaps(grown.inset(-NEAR))) {
        grown = grown.union(areas.remove(i));
        i = areas.size();
      }
    }
    areas.add(grown);
  }
}
