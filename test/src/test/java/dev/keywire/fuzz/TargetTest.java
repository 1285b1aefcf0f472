package dev.keywire.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the fuzzer's targets working between its runs, and replays what it has found. */
class TargetTest {
  @ParameterizedTest
  @EnumSource
  void acceptsItsSeeds(Target target) throws IOException {
    assertThat(target.seeds())
        .isNotEmpty()
        .allSatisfy(seed -> assertThat(target.accepts(seed)).isTrue());
  }

  @ParameterizedTest
  @CsvSource({"CSV, csv-delete-in-a-name", "SESSION_CONTENTS, session-control-in-a-name"})
  void aFindingStaysMended(Target target, String name) throws IOException {
    byte[] input = Resources.toByteArray(Resources.getResource(getClass(), name + ".bin"));
    assertThat(target.accepts(input)).isTrue();
  }
}
