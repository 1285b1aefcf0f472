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
  void anUnknownOptionPointsToTheHelp() {
    Outcome.of("--fly").assertRefused("--fly", "keywire --help");
  }

  @Test
  void controlCharactersInAMessageStayText() {
    Outcome.of("a\nb\033[2J").assertRefused("a\\x0ab\\x1b[2J");
  }
}
