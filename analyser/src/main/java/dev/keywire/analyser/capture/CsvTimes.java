package dev.keywire.analyser.capture;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** When each row of a CSV export was sampled: by a column of times or counts, or by its place. */
final class CsvTimes {
  static final int NO_COLUMN = -1;

  /** In seconds. Samples that are this far apart show no frame. */
  private static final double LONGEST_STEP = 1e-4;

  private final TextScanner text;
  private final CsvLayout layout;
  private final CsvHeadings headings;
  private final double period;
  private int column = NO_COLUMN;

  /** The nanoseconds in a unit of the column, or from one row to the next. */
  private double unit;

  /** What to add, in nanoseconds, to get the time that the analyser shows. */
  private double offset;

  /** A {@code givenPeriod} other than 0 overrides the file's. */
  CsvTimes(TextScanner text, CsvLayout layout, double givenPeriod) throws IOException {
    this.text = text;
    this.layout = layout;
    headings = layout.headings();
    CsvSettings settings = layout.settings();
    period = givenPeriod > 0 ? givenPeriod : settings.period();
    OptionalInt timed = headings.find(CsvHeadings.TIME);
    OptionalInt counted = headings.find(CsvHeadings.COUNT);
    String secondLine = text.peekLine();
    List<String> secondRow =
        secondLine == null ? List.of() : CsvCells.split(secondLine, layout.separator());
    if (timed.isEmpty() && (counted.isPresent() || startsWithCount(secondRow))) {
      column = counted.orElse(headings.firstColumn());
      unit = requirePeriod("the rows are numbered by sample");
      offset = settings.start();
    } else if (timed.isPresent() || startsWithTime(secondRow)) {
      column = timed.orElse(headings.firstColumn());
      unit = headings.nanosIn(column).orElse(1e9);
      if (settings.areSigroks()) {
        countAsSigrokDoes();
      }
    } else {
      unit = requirePeriod("no column is headed Time");
      offset = settings.start();
    }
  }

  /** The column of times, or {@link #NO_COLUMN} if there is a row for each sample. */
  int column() {
    return column;
  }

  /** The nanoseconds between samples, or 0 if that is not known. */
  double period() {
    return period;
  }

  /** The time of the nth row in nanoseconds, or NaN if the row lacks it. */
  double of(long row, List<String> cells) {
    if (column == NO_COLUMN) {
      return offset + (double) row * unit;
    }
    String cell = CsvCells.at(cells, column);
    return offset
        + (CsvCells.isDate(cell)
            ? CsvCells.between(layout.firstRow().get(column), cell)
            : CsvCells.time(cell, unit));
  }

  /** Tells whether the first column counts the samples, when no heading that we know says so. */
  private boolean startsWithCount(List<String> secondRow) {
    int first = headings.firstColumn();
    return period > 0
        && startsWithTime(secondRow)
        && !layout.settings().areSigroks()
        && headings.nanosIn(first).isEmpty()
        && step(secondRow) == 1;
  }

  /** Likewise, whether it is of times. */
  private boolean startsWithTime(List<String> secondRow) {
    int first = headings.firstColumn();
    List<String> firstRow = layout.firstRow();
    if (!layout.listedChannels().isEmpty()) {
      return firstRow.size() > layout.listedChannels().size();
    }
    if (headings.nanosIn(first).isPresent()) {
      return true;
    }
    String cell = firstRow.get(first);
    if (!CsvCells.isTime(cell)) {
      return false;
    }
    boolean binary =
        CsvCells.isBinary(cell)
            && (secondRow.isEmpty() || CsvCells.isBinary(CsvCells.at(secondRow, first)));
    double step = step(secondRow);
    // An oscilloscope writes every sample, so a step this long is noise on a channel's volts.
    boolean noise =
        step >= LONGEST_STEP && holdsVolts(firstRow.subList(first + 1, firstRow.size()));
    boolean needed = period > 0 && (step == 0 || noise || firstRow.size() - first == 2);
    return !(binary || headings.isChannel(first) || step < 0 || needed);
  }

  private static boolean holdsVolts(List<String> cells) {
    return cells.stream()
        .filter(cell -> Longs.tryParse(cell) == null)
        .mapToDouble(CsvCells::number)
        .anyMatch(value -> Math.abs(value) > 0 && value != 1);
  }

  /** By how much the first column grows in the second row, or NaN. */
  private double step(List<String> secondRow) {
    int first = headings.firstColumn();
    return CsvCells.level(CsvCells.at(secondRow, first))
        - CsvCells.level(layout.firstRow().get(first));
  }

  /**
   * sigrok counts in the first of s, ms, us and so on that is no longer than a sample. Version 0.5
   * also rounds the sample's length down, and gives the first row that length as its time.
   */
  private void countAsSigrokDoes() {
    double sample = requirePeriod("sigrok's unit of time depends on the sample rate");
    double sigroks = 1e9;
    while (sigroks > sample) {
      sigroks /= 1000;
    }
    double rounded = Math.floor(sample / sigroks);
    boolean old = CsvCells.number(layout.firstRow().get(column)) == rounded;
    unit = old ? sample / rounded : sigroks;
    offset = old ? -sample : 0;
  }

  private double requirePeriod(String why) {
    if (period == 0) {
      throw text.refusal(why + ", and the file states no sample rate; give --sample-rate");
    }
    return period;
  }
}
