package dev.keywire.display.scope;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
  private static final long MILLISECOND = 1_000_000;

  /** Its lines move from 5 ms to 6 ms. */
  private static final class Machine implements Pace.Runner {
    long now;

    @Override
    public void run(long nanos) {
      now += nanos;
    }

    @Override
    public boolean areLinesMoving() {
      return now >= 5 * MILLISECOND && now < 6 * MILLISECOND;
    }
  }

  private final Machine machine = new Machine();
  private final Pace pace = new Pace();

  @Test
  void atFullSpeedTheMachineKeepsTheUsersTime() {
    pace.spend(16 * MILLISECOND, machine);
    assertThat(machine.now).isEqualTo(16 * MILLISECOND);
  }

  @Test
  void slowMotionStretchesOnlyTheTraffic() {
    pace.setSlowdown(100);
    pace.spend(55 * MILLISECOND, machine);
    assertThat(machine.now).isEqualTo(5_500_000);
    pace.spend(60 * MILLISECOND, machine);
    assertThat(machine.now).isEqualTo(16 * MILLISECOND);
  }

  @Test
  void timeSpentPausedIsNotMadeUp() {
    pace.togglePause();
    pace.spend(50 * MILLISECOND, machine);
    pace.togglePause();
    pace.spend(MILLISECOND, machine);
    assertThat(machine.now).isEqualTo(MILLISECOND);
  }
}
