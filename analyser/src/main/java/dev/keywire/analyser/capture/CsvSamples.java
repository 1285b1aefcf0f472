package dev.keywire.analyser.capture;

import static dev.keywire.analyser.capture.CsvLayout.NO_COLUMN;

import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.UserText;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An analyser's or oscilloscope's CSV export, with a row for each sample or for each change. */
final class CsvSamples extends Samples {
  private final TextScanner text;
  private final CsvLayout layout;
  private final List<CsvChannel> channels;
  private List<CsvChannel> selected = List.of();

  private long rows;
  private String lastParsed = "";
  private int lastLevelsStart;

  /** The last row, if its time has not been read. */
  private @Nullable String skipped;

  /** A {@code period} other than 0 overrides the file's. */
  CsvSamples(TextScanner text, double period) throws IOException {
    this.text = text;
    layout = new CsvLayout(text, period);
    channels = layout.channels();
  }

  @Override
  List<String> channels() {
    return channels.stream().map(channel -> channel.name).toList();
  }

  @Override
  double period() {
    return layout.period();
  }

  @Override
  void select(List<Integer> numbers) {
    selected = numbers.stream().map(channels::get).toList();
  }

  @Override
  boolean next() throws IOException {
    if (rows == 0) {
      take(layout.firstRow());
      return true;
    }
    for (String line = text.line(); line != null; line = text.line()) {
      int levelsStart = layout.timeColumn() == 0 ? line.indexOf(layout.separator()) + 1 : 0;
      if (repeatsLevels(line, levelsStart)) {
        rows++;
        skipped = line;
        continue;
      }
      List<String> cells = Cells.split(line, layout.separator());
      if (!cells.isEmpty() && !CsvLayout.isComment(line)) {
        lastParsed = line;
        lastLevelsStart = levelsStart;
        take(cells);
        return true;
      }
    }
    if (skipped == null) {
      return false;
    }
    rows--;
    take(Cells.split(skipped, layout.separator()));
    return true;
  }

  /** Nearly every row of a full export does, and needs no parsing. */
  private boolean repeatsLevels(String line, int start) {
    int length = line.length() - start;
    return length > 0
        && length == lastParsed.length() - lastLevelsStart
        && line.regionMatches(start, lastParsed, lastLevelsStart, length);
  }

  private void take(List<String> cells) {
    long levels = 0;
    for (int i = 0; i < selected.size(); i++) {
      CsvChannel channel = selected.get(i);
      String cell = cell(cells, channel.column);
      if (!channel.read(cell)) {
        throw refusal(UserText.quote(cell) + " is not a level");
      }
      levels |= channel.high ? 1L << i : 0;
    }
    setLevels(levels);
    int column = layout.timeColumn();
    setTime(column == NO_COLUMN ? (double) rows * layout.period() : timeIn(cell(cells, column)));
    rows++;
    skipped = null;
  }

  private String cell(List<String> cells, int column) {
    if (column >= cells.size()) {
      throw refusal("the row has " + cells.size() + " of " + layout.firstRow().size() + " columns");
    }
    return cells.get(column);
  }

  private double timeIn(String cell) {
    double nanos =
        Cells.isDate(cell)
            ? Cells.between(layout.firstRow().get(layout.timeColumn()), cell)
            : Cells.time(cell, layout.timeUnit());
    if (Double.isNaN(nanos)) {
      throw refusal(UserText.quote(cell) + " is not a time");
    }
    return nanos + layout.timeOffset();
  }

  @Override
  BadInput refusal(String problem) {
    return text.refusal(problem);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
