package dev.keywire.cli.print;

import dev.keywire.script.compare.Comparison;
import dev.keywire.script.compare.Comparison.Question;
import dev.keywire.script.syntax.TextFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A comparison laid out for people. The first row and the first column are headings. */
record Grid(List<List<Cell>> rows) {
  /** Blanks and rules, which an 80-column screen can lose to fit beside another. */
  private static final Pattern PADDING = Pattern.compile("([^\\p{L}\\p{N}])\\1{3,}");

  record Cell(String text, boolean differs) {
    Cell {
      text = TextFile.printable(text);
    }
  }

  static Grid of(Comparison comparison) {
    return comparison.kind() == Comparison.Kind.TOUR ? byModel(comparison) : byQuestion(comparison);
  }

  int columns() {
    return rows.get(0).size();
  }

  private static Grid byModel(Comparison comparison) {
    List<Question> questions = comparison.questions();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row("", questions.stream().map(question -> heading(question.label())).toList()));
    for (int i = 0; i < comparison.models().size(); i++) {
      int model = i;
      List<Cell> cells = questions.stream().map(asked -> cell(comparison, asked, model)).toList();
      rows.add(row(comparison.models().get(model), cells));
    }
    return new Grid(rows);
  }

  /** Models that agree on everything share a column. */
  private static Grid byQuestion(Comparison comparison) {
    Collection<List<Integer>> groups = alike(comparison);
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row("", groups.stream().map(group -> names(comparison, group)).toList()));
    for (Question asked : comparison.questions()) {
      List<Cell> cells =
          groups.stream().map(group -> cell(comparison, asked, group.get(0))).toList();
      rows.add(row(asked.label(), cells));
    }
    return new Grid(rows);
  }

  private static Collection<List<Integer>> alike(Comparison comparison) {
    Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
    IntStream.range(0, comparison.models().size())
        .forEach(
            model -> {
              List<String> answers =
                  comparison.questions().stream().map(asked -> asked.answers().get(model)).toList();
              groups.computeIfAbsent(answers, unused -> new ArrayList<>()).add(model);
            });
    return groups.values();
  }

  private static Cell names(Comparison comparison, List<Integer> group) {
    return heading(String.join(", ", group.stream().map(comparison.models()::get).toList()));
  }

  private static Cell cell(Comparison comparison, Question question, int model) {
    String answer = question.answers().get(model);
    if (comparison.kind() == Comparison.Kind.PROGRAM) {
      answer = PADDING.matcher(answer.strip()).replaceAll("$1$1$1");
    }
    boolean differs = question.differs(model);
    return new Cell(differs && answer.isEmpty() ? "(blank)" : answer, differs);
  }

  private static Cell heading(String text) {
    return new Cell(text, false);
  }

  private static List<Cell> row(String heading, List<Cell> cells) {
    List<Cell> row = new ArrayList<>(List.of(heading(heading)));
    row.addAll(cells);
    return row;
  }
}
