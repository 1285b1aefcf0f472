package dev.keywire.analyser.capture;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The cells of a CSV row, and what they hold. A CSV library would parse each of the tens of
 * millions of equal rows in an export, and would set no limit on a row's length.
 */
final class CsvCells {
  /** What a cell that is not a number gives. */
  static final double NONE = Double.NaN;

  private static final CharMatcher BLANK = CharMatcher.whitespace();
  private static final CharMatcher NUMERAL = CharMatcher.anyOf("0123456789.+-eE").precomputed();
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private CsvCells() {}

  /** The cells, trimmed and unquoted, without the empty ones that end the row. */
  static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        if (separator != ' ' || i > start) {
          cells.add(unquote(BLANK.trimFrom(line.substring(start, i))));
        }
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** The cell in this column, or an empty string. */
  static String at(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  static boolean isBinary(String cell) {
    return cell.equals("0") || cell.equals("1");
  }

  private static String unquote(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }

  /** A number, with a decimal point or comma and any spaces between groups of digits. */
  static double number(String cell) {
    String plain = cell;
    if (!NUMERAL.matchesAllOf(plain)) {
      plain = BLANK.removeFrom(cell).replace('−', '-');
      plain = plain.indexOf(',') < plain.indexOf('.') ? plain.replace(",", "") : plain;
      plain = plain.replace(',', '.');
    }
    try {
      return NUMERAL.matchesAllOf(plain) ? Double.parseDouble(plain) : NONE;
    } catch (NumberFormatException e) {
      return NONE;
    }
  }

  /** A logic level as 0 or 1, or a voltage. No data and no drive read as high. */
  static double level(String cell) {
    return switch (Ascii.toLowerCase(cell)) {
      case "0", "l", "low", "false" -> 0;
      case "1", "h", "high", "true", "x", "z" -> 1;
      // PicoScope's marks for a voltage out of range.
      case "∞", "infinity" -> Double.POSITIVE_INFINITY;
      case "-∞", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> number(cell);
    };
  }

  /** A time in nanoseconds, from a number of its own unit or else of {@code nanosPerUnit}. */
  static double time(String cell, double nanosPerUnit) {
    if (!cell.endsWith("s")) {
      return number(cell) * nanosPerUnit;
    }
    int unitStart = DIGIT.lastIndexIn(cell) + 1;
    OptionalDouble unit = Units.nanosIn(BLANK.trimFrom(cell.substring(unitStart)));
    return number(cell.substring(0, unitStart)) * unit.orElse(NONE);
  }

  /** Whether the cell could stand in a column of times. */
  static boolean isTime(String cell) {
    return isDate(cell) || !Double.isNaN(time(cell, 1));
  }

  /** Whether the cell begins as an ISO 8601 date does. */
  static boolean isDate(String cell) {
    return cell.length() > 10 && cell.charAt(4) == '-' && cell.charAt(7) == '-';
  }

  /** The nanoseconds from one ISO 8601 date and time to another. */
  static double between(String from, String to) {
    try {
      OffsetDateTime start = parseDate(from);
      OffsetDateTime end = parseDate(to);
      return (double) (end.toEpochSecond() - start.toEpochSecond()) * 1e9
          + (end.getNano() - start.getNano());
    } catch (DateTimeException e) {
      return NONE;
    }
  }

  private static OffsetDateTime parseDate(String cell) {
    TemporalAccessor date =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(
            cell.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
    return date instanceof LocalDateTime local
        ? local.atOffset(ZoneOffset.UTC)
        : (OffsetDateTime) date;
  }
}
