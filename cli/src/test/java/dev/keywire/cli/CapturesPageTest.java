package dev.keywire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CapturesPageTest {
  private static final Path ROOT = Outside.projectRoot();
  private static final Pattern EXAMPLE =
      Pattern.compile("(?m)^\\$ (?:printf '(?<in>.*)' \\| )?keywire (?<args>.*)\n(?<out>[^`]*)```");

  @Test
  void eachExamplePrintsWhatThePageShows() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/captures.md")).replace("\r", "");
    int examples = 0;
    for (Matcher example = EXAMPLE.matcher(page); example.find(); examples++) {
      String[] args =
          Splitter.on(' ')
              .splitToStream(example.group("args"))
              .map(word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word)
              .toArray(String[]::new);
      String input = Strings.nullToEmpty(example.group("in")).replace("\\n", "\n");

      assertThat(Outcome.withInput(input, args))
          .isEqualTo(new Outcome(0, example.group("out"), ""));
    }
    assertThat(page.lines().filter(line -> line.startsWith("$ "))).isNotEmpty().hasSize(examples);
  }
}
