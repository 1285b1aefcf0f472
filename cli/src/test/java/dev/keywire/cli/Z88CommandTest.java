package dev.keywire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class Z88CommandTest {
  private static final Path EXAMPLES = Outside.projectRoot().resolve("examples/z88");

  @TempDir Path folder;

  private static Outcome script(String lines, String... options) {
    String[] args = Stream.concat(Stream.of("z88", "-"), Stream.of(options)).toArray(String[]::new);
    return Outcome.withInput(lines.replace(';', '\n'), args);
  }

  /** What the machine did, without the script's own lines or the padding. */
  private static List<String> events(Outcome outcome) {
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.exitCode()).isZero();
    return outcome
        .out()
        .lines()
        .filter(line -> !line.contains("ms  > "))
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachExampleRunsAsItsHeadingSays(Path example) throws IOException {
    String command =
        Files.readAllLines(example).stream()
            .filter(line -> line.matches("# +keywire z88 .*" + example.getFileName()))
            .findFirst()
            .orElseThrow();
    String[] args = command.replaceFirst("# +keywire ", "").split(" ", -1);
    args[args.length - 1] = example.toString();
    assertThat(events(Outcome.of(args))).isNotEmpty();
  }

  @Test
  void aCommentCannotTurnTheTranscriptsWritingDirection() {
    assertThat(script("wait 1ms # a\u202Eb").out()).contains("> wait 1ms # a?b");
  }

  @Test
  void theExampleGoesAwakeSnoozeComaFalseWakeOn() {
    assertThat(events(Outcome.of("z88", EXAMPLES.resolve("sleep.txt").toString())))
        .containsSubsequence(
            "0.000 ms awake reset",
            "0.040 ms snooze read with KWAIT, A15-A8 = 00",
            "10.000 ms awake 10 ms tick",
            "10.500 ms scan no key",
            "20.500 ms scan Right Shift + Left Shift: turn off",
            "20.500 ms display off",
            "50.500 ms coma HALT, A15-A8 = 3F",
            "60165.000 ms awake key, D7-D0 = 3F",
            "60165.500 ms scan Square + Help: false wake",
            "60165.500 ms coma HALT, A15-A8 = 3F",
            "60265.500 ms scan Right Shift + Left Shift: turn on",
            "60265.500 ms display on");
  }

  @Test
  void printsEveryScanUnlessBrief() {
    String lines = "key down a; wait 1005ms";
    assertThat(events(script(lines))).filteredOn(line -> line.contains("scan")).hasSize(100);
    assertThat(events(script(lines, "--brief")))
        .containsExactly(
            "0.000 ms awake reset", "10.500 ms scan A", "20.500 ms press A types \"a\"");
  }

  @Test
  void theComaRuleDecidesWhetherOneKeyWakes() {
    String lines = "tap lshift+rshift; tap esc";
    assertThat(script(lines).out()).doesNotContain("false wake");
    assertThat(script(lines, "--coma-rule", "any-line").out()).contains("Esc: false wake");
    script(lines, "--coma-rule", "deep").assertRefused("'deep'", "both-lines, any-line");
  }

  @Test
  void typesTextWithKeysAndWaitsInBraces() {
    String lines =
        "type £5x{hold Del 50ms}{wait 1s}{Diamond+c}{{{Enter};"
            + " paste {a}; expect text \"£5{\\n{a}\"";
    assertThat(events(script(lines, "--brief"))).anyMatch(line -> line.endsWith("press C"));
  }

  @Test
  void aChordHolds16KeysWhereverItIsWritten() {
    String full = "a" + "+b".repeat(15);
    String refusal = "more than 16 keys in one chord";
    assertThat(events(script("tap " + full + "; type {" + full + "}"))).isNotEmpty();
    assertThat(Outcome.of("z88", "--headless", "--type={" + full + "}").exitCode()).isZero();
    script("tap c+" + full).assertRefused(refusal);
    script("type x{c+" + full + "}").assertRefused("character 2", refusal);
    Outcome.of("z88", "--headless", "--type=x{c+" + full + "}")
        .assertRefused("character 2", refusal);
  }

  @Test
  void aContactCanBeTooBriefToType() {
    String lines = "contact close a; wait 15ms; contact open a; wait 1s; expect text \"\"";
    assertThat(events(script(lines))).contains("10.500 ms scan A");
  }

  @Test
  void withoutTheRoutineTheScriptIsTheCpu() {
    assertThat(events(script("outb 0xB1 5; halt 0; key down esc; inb $7FB2", "--no-routine")))
        .containsExactly(
            "0.000 ms awake reset",
            "0.000 ms snooze HALT, A15-A8 = 00",
            "0.000 ms awake key, D7-D0 = DF",
            "0.000 ms INT raised",
            "0.000 ms read DF");
    assertThat(script("halt 0; outb 0xB0 1", "--no-routine").err())
        .contains("line 2: expected a running CPU, got coma");
  }

  @Test
  void theFlapAndTheHostsInterruptAreInputs() {
    String lines =
        "outb 0xB1 1; flap open; inb 0xB1; flap close; inb 0xB1; interrupt on; interrupt off";
    assertThat(events(script(lines, "--no-routine")))
        .endsWith(
            "0.000 ms read A0", "0.000 ms read 20", "0.000 ms INT raised", "0.000 ms INT lowered");
    script("flap open").assertRefused("--no-routine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          expect state coma     | expected coma, got awake
          expect display off    | expected off, got on
          expect interrupt on   | expected on, got off
          expect data 7F DF     | expected DF, got FF
          expect ghost help     | expected Help, got nothing
          expect text hello     | expected "hello", got ""
          """)
  void aFailedExpectationExitsWithOneAndTheRestStillRuns(String line, String complaint) {
    Outcome outcome = script("# first;" + line + "; tap z");
    assertThat(outcome.exitCode()).isOne();
    assertThat(outcome.err()).hasLineCount(1).contains("line 2: " + complaint);
    assertThat(outcome.out()).contains(complaint, "types \"z\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          press a       | choose from key, tap
          tap F12       | the Z88 has no key 'F12'
          key down      | missing a key
          wait 5        | not a duration
          wait 1s more  | unexpected 'more'
          type a{b}é    | at character 5
          type {Enter   | never closed
          halt 0        | --no-routine
          inb 0x10000   | not a port
          wait 2h       | limit of 750000 events
          """)
  void aMistakeIsRefusedWithItsLineBeforeAnythingIsPrinted(String line, String cause) {
    Outcome outcome = script("tap a;;" + line);
    outcome.assertRefused("line 3: ", cause);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void aComaMayLastForDays() {
    assertThat(events(script("tap lshift+rshift; wait 24h; wait 24h; wake; wait 1s")))
        .contains("172800100.000 ms awake host's interrupt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAScriptHoweverItWasSaved(String encoding) throws IOException {
    Path clean = EXAMPLES.resolve("sleep.txt");
    String text = Files.readString(clean).toUpperCase(Locale.ROOT);
    Path saved = folder.resolve("my script.txt");
    Files.writeString(
        saved, "\uFEFF" + text.replace("\n", "\r\n").replace(' ', '\t'), Charset.forName(encoding));
    assertThat(events(Outcome.of("z88", saved.toString())))
        .isEqualTo(events(Outcome.of("z88", clean.toString())));
  }

  @Test
  void refusesWhatIsNotAScript() throws IOException {
    Outcome.of("z88", folder.resolve("none").toString()).assertRefused("none", "no such file");
    Outcome.of("z88", folder.toString()).assertRefused("cannot read");
    Path big = Files.write(folder.resolve("big"), new byte[5 << 20]);
    Outcome.of("z88", big.toString()).assertRefused("4 MiB");
  }
}
