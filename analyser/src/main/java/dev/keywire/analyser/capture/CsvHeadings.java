package dev.keywire.analyser.capture;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of a CSV export's columns, and the row of units that oscilloscopes put below them. */
final class CsvHeadings {
  private static final Splitter WORDS = Splitter.on(CharMatcher.anyOf(" _/,[]()"));
  private static final CharMatcher BRACKETS = CharMatcher.anyOf("[]()");
  private static final Pattern VOLTS = Pattern.compile("(?i)\\(?(m?)v(?:olts?)?\\)?");
  private static final Pattern NAME_WITH_VOLTS = Pattern.compile(".*[(\\[](m?)V[)\\]]");

  private final int firstColumn;
  private final int width;
  private List<String> names = List.of();
  private List<String> units = List.of();

  /** Looks for the headings among the rows above the first row of samples, from the bottom up. */
  CsvHeadings(List<List<String>> rowsAbove, List<String> firstRow) {
    width = firstRow.size();
    firstColumn = (int) firstRow.stream().takeWhile(String::isEmpty).count();
    for (List<String> row : Lists.reverse(rowsAbove)) {
      if (row.size() >= width && units.isEmpty() && isUnits(row)) {
        units = row;
      } else if (row.size() == Math.max(width, units.size()) && !isSampleBesideSettings(row)) {
        names = row;
        return;
      }
    }
    names = units;
  }

  private boolean isUnits(List<String> row) {
    return VOLTS.matcher(row.get(width - 1)).matches()
        || Units.nanosIn(BRACKETS.trimFrom(row.get(0))).isPresent()
        || row.get(0).equals("Sequence");
  }

  /** Siglent lists its settings to the left of the first few samples. */
  private boolean isSampleBesideSettings(List<String> row) {
    return firstColumn > 0 && !Double.isNaN(Cells.number(row.get(firstColumn)));
  }

  /** The column's name, or an empty string. */
  String name(int column) {
    return cell(names, column);
  }

  /** The first column of samples whose name or unit matches. */
  OptionalInt find(Pattern pattern) {
    return IntStream.range(firstColumn, width)
        .filter(i -> pattern.matcher(name(i)).matches() || pattern.matcher(unit(i)).matches())
        .findFirst();
  }

  /** The nanoseconds in the column's unit, if it names a unit of time. */
  OptionalDouble nanosIn(int column) {
    return WORDS
        .splitToStream(unit(column) + " " + name(column))
        .flatMapToDouble(word -> Units.nanosIn(word).stream())
        .findFirst();
  }

  /** The volts in the column's unit, if it names a unit of voltage. */
  OptionalDouble voltsIn(int column) {
    Matcher volts =
        units.isEmpty() ? NAME_WITH_VOLTS.matcher(name(column)) : VOLTS.matcher(unit(column));
    return volts.matches()
        ? OptionalDouble.of(volts.group(1).isEmpty() ? 1 : 1e-3)
        : OptionalDouble.empty();
  }

  /** The number that Rigol puts below a heading to the right of the samples, or NaN. */
  double setting(String heading) {
    int column = names.indexOf(heading);
    return column < width ? Cells.NONE : Cells.number(unit(column));
  }

  private String unit(int column) {
    return cell(units, column);
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
