package dev.keywire.keyboard.device;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import dev.keywire.keyboard.Key;
import java.util.Arrays;

/** Where each key sits in a matrix of driven columns and sensed rows. */
@SuppressWarnings("EnumOrdinal") // Only as an index, on the path of every keystroke.
final class MatrixWiring {
  private static final int NOWHERE = -1;

  final int columns;
  final int rows;

  /** Each key's place in the table, by ordinal. */
  private final int[] cells = new int[Key.values().length];

  /** The table names each column's keys in turn, from row 0, with a blank (_) where it has none. */
  MatrixWiring(int rows, String table) {
    Arrays.fill(cells, NOWHERE);
    int cell = 0;
    for (String name : Splitter.on(' ').omitEmptyStrings().split(table.replace('\n', ' '))) {
      if (!name.equals("_")) {
        cells[Key.parse(name).ordinal()] = cell;
      }
      cell++;
    }
    this.rows = rows;
    columns = (cell + rows - 1) / rows;
  }

  int columnOf(Key key) {
    return cellOf(key) / rows;
  }

  int rowOf(Key key) {
    return cellOf(key) % rows;
  }

  private int cellOf(Key key) {
    int cell = cells[key.ordinal()];
    checkState(cell != NOWHERE, "the matrix has no place for %s", key);
    return cell;
  }
}
