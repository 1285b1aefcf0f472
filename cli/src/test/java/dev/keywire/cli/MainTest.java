package dev.keywire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Throwables;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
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
  void aFullHeapIsOneLineHoweverItIsWrapped() {
    OutOfMemoryError full = new OutOfMemoryError();
    for (Throwable failure :
        List.of(
            full,
            new InternalError(full),
            new IllegalArgumentException("Self-suppression not permitted", full),
            new CompletionException(new ExecutionException(full)))) {
      InputStream failing =
          new InputStream() {
            @Override
            public int read() {
              return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
              Throwables.throwIfUnchecked(failure);
              return -1;
            }
          };
      Outcome.reading(failing, "script", "-").assertRefused("out of memory", "-Xmx");
    }
  }

  @Test
  void controlCharactersInAMessageStayText() {
    Outcome.of("script", "a\nb\033[2J").assertRefused("a\\x0ab\\x1b[2J");
  }
}
