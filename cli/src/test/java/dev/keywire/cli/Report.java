package dev.keywire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;

/** The output of {@code compare --format json}. */
record Report(List<JsonObject> comparisons) {
  static Report of(Outcome outcome) {
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    return new Report(objects(JsonParser.parseString(outcome.out()), "comparisons"));
  }

  private static List<JsonObject> objects(JsonElement parent, String name) {
    return parent.getAsJsonObject().getAsJsonArray(name).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  JsonObject question(String label) {
    return comparisons.stream()
        .flatMap(comparison -> objects(comparison, "questions").stream())
        .filter(question -> question.get("label").getAsString().equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no question is labelled " + label));
  }

  List<String> models() {
    return comparisons.get(0).getAsJsonArray("models").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  String answer(String label, String model) {
    return question(label).getAsJsonObject("answers").get(model).getAsString();
  }

  List<String> answers(String label) {
    return models().stream().map(model -> answer(label, model)).toList();
  }
}
