package dev.keywire.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.script.session.Session;
import dev.keywire.script.verbs.Step;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
  private static final String CLEAN =
      """
      boot
      send ee
      expect ee # echo

      tap shift+a
      wait 5 ms
      read
      outb 0x60 0xf2
      expect status 02 mask 02
      read for 20ms
      """;

  private static Script read(byte[] file) throws IOException {
    return Script.read(new ByteArrayInputStream(file));
  }

  /** Each step's line number, result and time. */
  private static List<String> results(byte[] file) throws IOException {
    Session session = new Session(Keywire.builder());
    List<String> results = new ArrayList<>();
    for (Step<Session> step : read(file).steps()) {
      results.add(step.number() + " " + step.run(session) + " " + session.now());
    }
    return results;
  }

  private static void assertSameAsClean(byte[] file) throws IOException {
    List<String> clean = results(CLEAN.getBytes(UTF_8));
    assertThat(clean).hasSize(9).allMatch(result -> result.contains("DONE"));
    assertThat(String.join("\n", clean)).contains("2A 1E 9E AA", "FA AB 41");
    assertThat(results(file)).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyEncodingGivesTheSameResult(Charset charset) throws IOException {
    assertSameAsClean(CLEAN.getBytes(charset));
    assertSameAsClean(("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(charset));
  }

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace("\n", " \n\t"),
        CLEAN.replace(' ', '\t'),
        CLEAN.replace(' ', '\u00A0'),
        CLEAN.strip(),
        CLEAN + '\u001A',
        CLEAN.toUpperCase(Locale.ROOT),
        CLEAN.replace(" ee", " 0xEE"),
        CLEAN.replace(" ee", " EEh").replace("0x60 0xf2", "60h 0F2h"),
        CLEAN.replace(" ee", " $EE").replace("0x", "$"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void anySpellingGivesTheSameResult(String script) throws IOException {
    assertSameAsClean(script.getBytes(UTF_8));
  }

  @Test
  void aCodePageIsHarmlessInACommentAndRefusedElsewhere() throws IOException {
    assertSameAsClean(CLEAN.replace("# echo", "# écho").getBytes(ISO_8859_1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("layout de\npaste é".getBytes(ISO_8859_1)))
        .withMessageContainingAll("line 2: ", "save it as UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"sned EE,unknown verb", "send XY,is not a byte", "inb 60,write 0x60"})
  void aMistakeNamesItsLine(String line, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(("# Title\r\n\r\nboot\r\n" + line + "\r\nfly").getBytes(UTF_8)))
        .withMessageStartingWith("line 4: ")
        .withMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"'',nothing to run", "'# Only this',nothing to run", "'MZ\0\1',not a text file"})
  void whatIsNoScriptIsRefused(String file, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(file.getBytes(UTF_8)))
        .withMessageContaining(reason);
  }

  @Test
  void obstaclesAreFoundWithoutWritingAFile(@TempDir Path folder) {
    Path file = folder.resolve("a.kws");
    Script script =
        Script.parse(List.of("save " + file, "send EE", "load " + file, "mouse move 1 1", "read"));
    assertThat(script.obstacles(Keywire.builder().machine(Machine.XT)).keySet())
        .extracting(Step::number)
        .containsExactly(2, 4);
    assertThat(script.obstacles(Keywire.builder().machine(Machine.PS2))).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }
}
