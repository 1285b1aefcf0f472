package dev.keywire.cli.print;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.keywire.script.compare.Comparison;
import dev.keywire.script.compare.Comparison.Question;
import java.util.List;

/** Comparisons for programs. Every model has its own answer, and screen rows are whole. */
final class ComparisonJson {
  private ComparisonJson() {}

  static String render(List<Comparison> comparisons) {
    JsonArray all = new JsonArray();
    comparisons.forEach(comparison -> all.add(toJson(comparison)));
    JsonObject report = new JsonObject();
    report.add("comparisons", all);
    return JsonText.printable(new GsonBuilder().setPrettyPrinting().create().toJson(report)) + "\n";
  }

  private static JsonObject toJson(Comparison comparison) {
    JsonArray models = new JsonArray();
    comparison.models().forEach(models::add);
    JsonArray questions = new JsonArray();
    comparison.questions().forEach(asked -> questions.add(toJson(asked, comparison.models())));
    JsonObject json = new JsonObject();
    json.addProperty("title", comparison.title());
    json.addProperty("note", comparison.note());
    json.add("models", models);
    json.add("questions", questions);
    return json;
  }

  private static JsonObject toJson(Question question, List<String> models) {
    JsonObject answers = new JsonObject();
    for (int i = 0; i < models.size(); i++) {
      answers.addProperty(models.get(i), question.answers().get(i));
    }
    JsonObject json = new JsonObject();
    json.addProperty("label", question.label());
    json.addProperty("differs", question.divides());
    json.add("answers", answers);
    return json;
  }
}
