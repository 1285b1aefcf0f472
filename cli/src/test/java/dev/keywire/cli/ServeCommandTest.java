package dev.keywire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ServeCommandTest {
  private static final Pattern DIALOGUE =
      Pattern.compile("```\n\\$ keywire (serve[^\n]*)\n(.*?)```", Pattern.DOTALL);

  @Test
  void aBadLineGetsFailAndTheServerCarriesOn() {
    Outcome outcome = Outcome.withInput("inb\nclock_step 5\nexpect AA\n", "serve");
    assertThat(outcome.out())
        .isEqualTo("FAIL missing a port\nOK 5\nFAIL expected AA, got nothing\n");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.exitCode()).isZero();
  }

  @Test
  void aWarningAboutThePairStaysOutOfTheReplies() {
    Outcome outcome = Outcome.withInput("boot", "serve", "--machine=xt", "--keyboard=model-f-at");
    assertThat(outcome.out()).isEqualTo("OK\n");
    assertThat(outcome.err()).contains("wrong keys");
  }

  @Test
  void theManualsDialoguesAreReal() throws IOException {
    String page = Files.readString(Outside.projectRoot().resolve("docs/protocol.md"));
    List<MatchResult> dialogues = DIALOGUE.matcher(page).results().toList();
    assertThat(dialogues).isNotEmpty();
    for (MatchResult dialogue : dialogues) {
      String[] args = Splitter.on(' ').splitToList(dialogue.group(1)).toArray(String[]::new);
      List<String> lines = dialogue.group(2).lines().toList();
      List<String> replies = lines.stream().filter(line -> line.startsWith("OK")).toList();
      List<String> requests = lines.stream().filter(line -> !replies.contains(line)).toList();
      assertThat(Outcome.withInput(String.join("\n", requests), args).out().lines())
          .isEqualTo(replies);
    }
  }
}
