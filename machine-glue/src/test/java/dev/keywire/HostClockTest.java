package dev.keywire;

import static dev.keywire.Driver.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostClockTest {
  private static final long YEAR = 365 * 86_400;

  @ParameterizedTest
  @CsvSource({
    "14318180, 3",
    "33000000, 1",
    "1193182, 1",
    "18, 1",
    "4999999937, 1",
    "19999999967, 1"
  })
  void aYearOfTicksIsExactlyAYear(long crystal, int divider) {
    HostClock clock = HostClock.ofHertz(crystal, divider);
    long ticks = crystal * (YEAR / divider);

    assertThat(clock.nanosAt(ticks)).isEqualTo(YEAR * SECOND);
    assertThat(clock.firstTickAt(YEAR * SECOND)).isEqualTo(ticks);
    assertThat(clock.firstTickAt(YEAR * SECOND + 1)).isGreaterThan(ticks);
  }

  @Property(tries = 5000, seed = "4772727")
  void bothWaysAgreeWithUnboundedArithmetic(
      @ForAll @LongRange(min = 1) long crystal,
      @ForAll @IntRange(min = 1) int divider,
      @ForAll @LongRange(max = Long.MAX_VALUE - 1) long count) {
    HostClock clock = HostClock.ofHertz(crystal, divider);
    BigInteger ticks = BigInteger.valueOf(crystal);
    BigInteger nanos = BigInteger.valueOf(divider * SECOND);
    BigInteger never = BigInteger.valueOf(Keywire.NEVER);
    BigInteger[] tick = BigInteger.valueOf(count).multiply(ticks).divideAndRemainder(nanos);

    assertThat(clock.nanosAt(count))
        .isEqualTo(BigInteger.valueOf(count).multiply(nanos).divide(ticks).min(never).longValue());
    assertThat(clock.firstTickAt(count))
        .isEqualTo(tick[0].add(BigInteger.valueOf(tick[1].signum())).min(never).longValue());
  }

  @Test
  void neverStaysNeverAndNonsenseIsRefused() {
    assertThat(HostClock.ofHertz(18).firstTickAt(Keywire.NEVER)).isEqualTo(Keywire.NEVER);
    assertThatIllegalArgumentException().isThrownBy(() -> HostClock.ofHertz(0));
    assertThatIllegalArgumentException().isThrownBy(() -> HostClock.ofHertz(1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> HostClock.ofHertz(1).nanosAt(-1));
  }
}
