package dev.keywire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;

/** What one run of the command did. */
record Outcome(int exitCode, String out, String err) {
  static Outcome of(String... args) {
    return withInput("", args);
  }

  static Outcome withInput(String input, String... args) {
    return reading(new ByteArrayInputStream(input.getBytes(UTF_8)), args);
  }

  static Outcome reading(InputStream in, String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(args, in, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts exit code 2 and a single line of standard error that has all these words. */
  void assertRefused(String... words) {
    assertThat(err).hasLineCount(1).startsWith("keywire: ").contains(words);
    assertThat(exitCode).isEqualTo(2);
  }
}
