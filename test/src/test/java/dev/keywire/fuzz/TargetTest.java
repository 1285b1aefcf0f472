package dev.keywire.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the fuzzer's targets working between its runs. */
class TargetTest {
  @ParameterizedTest
  @EnumSource
  void acceptsItsSeeds(Target target) throws IOException {
    assertThat(target.seeds())
        .isNotEmpty()
        .allSatisfy(seed -> assertThat(target.accepts(seed)).isTrue());
  }
}
