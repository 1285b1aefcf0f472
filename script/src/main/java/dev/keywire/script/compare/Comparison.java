package dev.keywire.script.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How several models answered the same questions.
 *
 * @param note what the reader should know, or an empty string
 * @param models their names; the first is the one that the others are held against
 */
public record Comparison(
    Kind kind, String title, String note, List<String> models, List<Question> questions) {
  /** Where the questions come from, which decides how they are best laid out. */
  public enum Kind {
    /** Many questions: a row for each. */
    SCRIPT,
    /** The same, with rows of a screen as the answers. */
    PROGRAM,
    /** A few questions for many models: a column for each. */
    TOUR
  }

  /** The same with one more model, and its answer to each question. */
  Comparison with(String model, List<String> answers) {
    List<Question> longer = new ArrayList<>();
    for (int i = 0; i < questions.size(); i++) {
      Question question = questions.get(i);
      longer.add(new Question(question.label, append(question.answers, answers.get(i))));
    }
    return new Comparison(kind, title, note, append(models, model), longer);
  }

  /** The same with one more question. */
  Comparison with(Question question) {
    return new Comparison(kind, title, note, models, append(questions, question));
  }

  private static <T> List<T> append(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }

  /** A question, and each model's answer in order. */
  public record Question(String label, List<String> answers) {
    public boolean differs(int model) {
      return !answers.get(model).equals(answers.get(0));
    }

    public boolean divides() {
      return answers.stream().distinct().count() > 1;
    }
  }
}
