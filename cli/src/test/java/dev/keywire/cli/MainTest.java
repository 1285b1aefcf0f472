package dev.keywire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpGoesToStandardOutput() {
    Outcome outcome = Outcome.of("--help");
    assertThat(outcome.out()).contains("Usage: keywire");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.exitCode()).isZero();
  }

  @Test
  void aMissingOrUnknownCommandListsTheChoices() {
    Outcome.of().assertRefused("no command", "choose from");
    Outcome.of("fly").assertRefused("unknown command 'fly'", "choose from");
  }

  @Test
  void helpIsACommandToo() {
    assertThat(Outcome.of("help")).isEqualTo(Outcome.of("--help"));
    assertThat(Outcome.of("help", "decode").out()).startsWith("Usage: keywire decode");
  }

  @Test
  void controlCharactersInAMessageStayText() {
    Outcome.of("script", "a\nb\033[2J").assertRefused("a\\x0ab\\x1b[2J");
  }
}
