package dev.keywire.display.gl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FrameClockTest {
  private final FrameClock clock = new FrameClock(0);

  @Test
  void wakingLateStillGivesSixtyFramesASecondAndLosesNoTime() {
    long now = 0;
    long covered = 0;
    for (int frame = 0; frame <= 60; frame++) {
      now += Math.max(0, clock.untilDue(now)) + 900_000;
      covered += clock.start(now);
    }
    assertThat(now).isBetween(1_000_000_000L, 1_001_000_000L);
    assertThat(covered).isEqualTo(now);
  }

  @Test
  void aLongStallIsNotFollowedByARush() {
    long later = 3_600_000_000_000L;
    assertThat(clock.start(later)).isEqualTo(FrameClock.LONGEST_STEP);
    clock.start(later);
    assertThat(clock.untilDue(later)).isEqualTo(FrameClock.PERIOD);
  }
}
