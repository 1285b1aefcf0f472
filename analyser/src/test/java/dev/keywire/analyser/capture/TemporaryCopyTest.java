package dev.keywire.analyser.capture;

import static dev.keywire.analyser.capture.Decoded.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryCopyTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteNamesTheCopyAndItsFolder() {
    Path missing = folder.resolve("missing");
    assertRefused(
        () -> TemporaryCopy.of("the pipe", new byte[1], InputStream.nullInputStream(), missing),
        "cannot write a temporary copy of the pipe in " + missing);
  }

  @Test
  void aFailedReadNamesTheStreamAndLeavesNoCopy() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    assertRefused(
        () -> TemporaryCopy.of("the pipe", new byte[1], closed, folder), "cannot read the pipe");
    assertThat(folder).isEmptyDirectory();
  }
}
