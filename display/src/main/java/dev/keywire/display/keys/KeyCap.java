package dev.keywire.display.keys;

import dev.keywire.display.ui.Box;
import java.util.List;

/**
 * One key as it looks, measured in the widths of a letter key.
 *
 * @param parts one rectangle, or two that overlap for an L-shaped Enter; the first has the legend
 * @param legend one line or two
 */
public record KeyCap<K>(K key, List<Box> parts, List<String> legend) {}
