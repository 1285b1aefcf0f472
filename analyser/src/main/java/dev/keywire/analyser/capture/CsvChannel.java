package dev.keywire.analyser.capture;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Longs;
import dev.keywire.analyser.text.BadInput;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One channel of a CSV export: where it is, and its level so far. */
abstract class CsvChannel {
  final String name;
  final int column;
  boolean high;
  @Nullable BadInput damage;

  /** Hears the volts, if they are being measured. */
  @Nullable Swing swing;

  /** In place of TTL's. */
  @Nullable Thresholds thresholds;

  private CsvChannel(String name, int column) {
    this.name = name;
    this.column = column;
  }

  /** Takes the level from the next row's cell. Returns false if the cell holds none. */
  abstract boolean read(String cell);

  /** Whether it has held only zeros and ones so far. */
  boolean isLogic() {
    return true;
  }

  /** A column of its own, which holds logic levels or volts. */
  static final class Whole extends CsvChannel {
    private final double voltsPerUnit;
    private boolean analogue;
    private boolean started;

    /** Without a unit, the cells tell whether they are volts. */
    Whole(String name, int column, OptionalDouble voltsPerUnit) {
      super(name, column);
      this.voltsPerUnit = voltsPerUnit.orElse(1);
      analogue = voltsPerUnit.isPresent();
    }

    @Override
    boolean isLogic() {
      return !analogue && damage == null;
    }

    @Override
    boolean read(String cell) {
      double value = CsvCells.level(cell) * voltsPerUnit;
      if (Double.isNaN(value)) {
        return false;
      }
      boolean binary = value == 0 || value == 1;
      // A column of zeros and ones does not turn to volts for a stray whole number.
      analogue |= !binary && (!started || Longs.tryParse(cell) == null);
      analogue |= thresholds != null;
      started = true;
      if (swing != null) {
        swing.add(value);
      }
      high =
          analogue
              ? requireNonNullElse(thresholds, Thresholds.TTL).isHigh(value, high)
              : value == 1;
      return binary || analogue;
    }
  }

  /** One bit of a column that packs every channel into a number. */
  static final class Bit extends CsvChannel {
    private final int bit;
    private final int radix;

    Bit(int column, int bit, int radix) {
      super(Integer.toString(bit), column);
      this.bit = bit;
      this.radix = radix;
    }

    @Override
    boolean read(String cell) {
      Long word = Longs.tryParse(cell.startsWith("0x") ? cell.substring(2) : cell, radix);
      high = word != null && ((word >> bit) & 1) != 0;
      return word != null;
    }
  }
}
