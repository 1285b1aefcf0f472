package dev.keywire.blink.machine;

import static dev.keywire.blink.Z88Key.KEY_A;
import static dev.keywire.blink.Z88Key.KEY_Q;
import static dev.keywire.blink.Z88Key.KEY_W;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.blink.ComaRule;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import dev.keywire.bus.Scheduler;
import org.junit.jupiter.api.Test;

class ScanRoutineTest {
  private final Rig rig = new Rig(ComaRule.BOTH_LINES);
  private final Blink blink = rig.blink;
  private final ScanRoutine routine = rig.startRoutine();

  @Test
  void scansOnEachTickAndSnoozesBetween() {
    assertThat(blink.isDisplayOn()).isTrue();
    rig.pass(millis(11));
    assertThat(rig.take())
        .containsExactly(
            "40 SNOOZE by KWAIT_READ",
            "40 clock stops",
            "10000 AWAKE by TICK",
            "10000 clock runs",
            "10000 INT rises",
            "10500 INT falls",
            "10500 scan [] ACCEPTED",
            "10500 SNOOZE by KWAIT_READ",
            "10500 clock stops");
    rig.close(KEY_A);
    rig.pass(SECOND);
    assertThat(rig.take("scan")).hasSize(100);
  }

  @Test
  void takesAPressOnTheSecondScanAndAReleaseOnTheFourth() {
    rig.pass(millis(3));
    rig.close(KEY_A);
    rig.pass(millis(30));
    rig.open(KEY_A);
    rig.pass(SECOND);
    assertThat(rig.take("key ")).containsExactly("20500 key down KEY_A a", "70500 key up KEY_A");
  }

  @Test
  void missesATouchThatOnlyOneScanSees() {
    rig.close(KEY_A);
    rig.pass(millis(20));
    rig.open(KEY_A);
    rig.pass(SECOND);
    assertThat(rig.take("KEY_A")).containsExactly("10500 scan [KEY_A] ACCEPTED");
  }

  @Test
  void aBouncingKeyTypesOnce() {
    for (int bounce = 0; bounce < 5; bounce++) {
      rig.close(KEY_A);
      rig.pass(millis(30));
      rig.open(KEY_A);
      rig.pass(millis(30));
    }
    assertThat(routine.typedText()).isEqualTo("a");
  }

  @Test
  void dropsRectanglesSoThatNoGhostIsTyped() {
    rig.close(KEY_Q, KEY_W);
    rig.pass(millis(25));
    rig.close(KEY_A);
    rig.pass(millis(20));
    assertThat(rig.take("DROPPED"))
        .containsExactly(
            "30500 scan [KEY_Q, KEY_A, KEY_W, KEY_S] DROPPED",
            "40500 scan [KEY_Q, KEY_A, KEY_W, KEY_S] DROPPED");
    assertThat(routine.typedText()).isEqualTo("qw");
    rig.open(KEY_W);
    rig.pass(millis(20));
    assertThat(routine.typedText()).isEqualTo("qwa");
  }

  @Test
  void bothShiftsTurnItOffAndTheComaWaitsForTheirRelease() {
    rig.close(SHIFT_LEFT, SHIFT_RIGHT);
    rig.pass(millis(95));
    assertThat(rig.take("display")).containsExactly("10500 display off");
    rig.open(SHIFT_LEFT, SHIFT_RIGHT);
    rig.pass(millis(10));
    assertThat(rig.take("COMA")).containsExactly("100500 COMA by HALT");
    assertThat(blink.addressLines()).isEqualTo(0x3F);
    assertThat(rig.scheduler.nextEventTime()).isEqualTo(Scheduler.NEVER);
  }

  @Test
  void bothShiftsAndSquareAreARectangleAndDoNotTurnItOff() {
    rig.close(SHIFT_LEFT, SHIFT_RIGHT, Z88Key.SQUARE);
    rig.pass(millis(15));
    assertThat(rig.take("scan"))
        .containsExactly("10500 scan [SHIFT_RIGHT, SQUARE, HELP, SHIFT_LEFT] DROPPED");
    assertThat(blink.isDisplayOn()).isTrue();
    assertThat(blink.cpuState()).isEqualTo(CpuState.SNOOZE);
  }
}
