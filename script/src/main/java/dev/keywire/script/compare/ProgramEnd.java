package dev.keywire.script.compare;

import dev.keywire.script.compare.Comparison.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How a DOS program's run ended, and the rows of its last screen. */
public record ProgramEnd(String ending, List<String> screen) {
  /** Compares the endings, and each row that is not blank on every screen. */
  public static Comparison compare(String name, Map<Pair, ProgramEnd> ends) {
    List<Question> questions = new ArrayList<>();
    questions.add(new Question("ending", ends.values().stream().map(ProgramEnd::ending).toList()));
    int rows = ends.values().stream().mapToInt(end -> end.screen.size()).max().orElse(0);
    for (int row = 0; row < rows; row++) {
      List<String> texts = new ArrayList<>();
      for (ProgramEnd end : ends.values()) {
        texts.add(row < end.screen.size() ? end.screen.get(row) : "");
      }
      if (!texts.stream().allMatch(String::isEmpty)) {
        questions.add(new Question("row " + (row + 1), texts));
      }
    }
    List<String> models = ends.keySet().stream().map(Pair::id).toList();
    return new Comparison(Comparison.Kind.PROGRAM, name, "", models, questions);
  }
}
