package dev.keywire.script.compare;

import com.google.common.base.Ascii;
import dev.keywire.Keywire;
import dev.keywire.script.Script;
import dev.keywire.script.Step;
import dev.keywire.script.compare.Comparison.Question;
import dev.keywire.script.session.Session;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One script on several pairs. A pair passes over the lines that it cannot carry out, and goes on
 * after a failed {@code expect}, since both are differences to be shown.
 */
public final class ScriptComparison {
  public static final String NOT_APPLICABLE = "n/a";

  private static final int MAX_LABEL = 100;

  private final Script script;
  private final List<Pair> pairs;
  private final Function<Pair, Keywire.Builder> parts;
  private final List<Map<Step, String>> obstacles;

  public ScriptComparison(Script script, List<Pair> pairs, Function<Pair, Keywire.Builder> parts) {
    this.script = script;
    this.pairs = pairs;
    this.parts = parts;
    obstacles = pairs.stream().map(parts).map(script::obstacles).toList();
  }

  /** The steps that no pair can carry out, which are mistakes rather than differences. */
  public Map<Step, String> obstaclesToAll() {
    Map<Step, String> common = new LinkedHashMap<>(obstacles.get(0));
    obstacles.forEach(own -> common.keySet().retainAll(own.keySet()));
    return common;
  }

  /** Has a question for each line. Those that answer nothing stay, to show what led to the rest. */
  public Comparison run(String title) {
    List<Session> sessions = pairs.stream().map(parts).map(Session::new).toList();
    sessions.forEach(Session::leaveFilesAlone);
    List<Question> questions = new ArrayList<>();
    for (Step step : script.steps()) {
      if (step.text().isEmpty()) {
        continue;
      }
      List<String> answers = new ArrayList<>();
      for (int i = 0; i < pairs.size(); i++) {
        boolean possible = !obstacles.get(i).containsKey(step);
        answers.add(possible ? answer(step.run(sessions.get(i))) : NOT_APPLICABLE);
      }
      if (!answers.stream().allMatch(String::isEmpty)) {
        answers.replaceAll(answer -> answer.isEmpty() ? "done" : answer);
      }
      questions.add(new Question(label(step), answers));
    }
    List<String> models = pairs.stream().map(Pair::id).toList();
    return new Comparison(Comparison.Kind.SCRIPT, title, "", models, questions);
  }

  private static String answer(Step.Result result) {
    return switch (result.verdict()) {
      case DONE -> result.reply().shown();
      case UNMET -> "FAIL: got " + result.reply().shown();
      case REFUSED -> "FAIL: " + result.reason();
    };
  }

  private static String label(Step step) {
    String text = step.comment().isEmpty() ? step.text() : step.text() + " # " + step.comment();
    return step.number() + ": " + Ascii.truncate(text, MAX_LABEL, "...");
  }
}
