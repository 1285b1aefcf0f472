package dev.keywire.z88;

import static dev.keywire.blink.Z88Key.KEY_A;
import static dev.keywire.blink.Z88Key.KEY_Q;
import static dev.keywire.blink.Z88Key.KEY_W;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import org.junit.jupiter.api.Test;

class ScanRoutineTest {
  private final Log log = new Log(Z88.builder().scanRoutine());
  private final Z88 z88 = log.z88;

  @Test
  void scansOnEachTickAndSnoozesBetween() {
    assertThat(z88.isDisplayOn()).isTrue();
    log.pass(millis(11));
    assertThat(log.take())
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
    log.close(KEY_A);
    log.pass(SECOND);
    assertThat(log.take("scan")).hasSize(100);
  }

  @Test
  void takesAPressOnTheSecondScanAndAReleaseOnTheFourth() {
    log.pass(millis(3));
    log.close(KEY_A);
    log.pass(millis(30));
    log.open(KEY_A);
    log.pass(SECOND);
    assertThat(log.take("key ")).containsExactly("20500 key down KEY_A a", "70500 key up KEY_A");
  }

  @Test
  void missesATouchThatOnlyOneScanSees() {
    log.close(KEY_A);
    log.pass(millis(20));
    log.open(KEY_A);
    log.pass(SECOND);
    assertThat(log.take("KEY_A")).containsExactly("10500 scan [KEY_A] ACCEPTED");
  }

  @Test
  void aBouncingKeyTypesOnce() {
    for (int bounce = 0; bounce < 5; bounce++) {
      log.close(KEY_A);
      log.pass(millis(30));
      log.open(KEY_A);
      log.pass(millis(30));
    }
    assertThat(z88.typedText()).isEqualTo("a");
  }

  @Test
  void dropsRectanglesSoThatNoGhostIsTyped() {
    log.close(KEY_Q, KEY_W);
    log.pass(millis(25));
    log.close(KEY_A);
    log.pass(millis(20));
    assertThat(log.take("DROPPED"))
        .containsExactly(
            "30500 scan [KEY_Q, KEY_A, KEY_W, KEY_S] DROPPED",
            "40500 scan [KEY_Q, KEY_A, KEY_W, KEY_S] DROPPED");
    assertThat(z88.typedText()).isEqualTo("qw");
    log.open(KEY_W);
    log.pass(millis(20));
    assertThat(z88.typedText()).isEqualTo("qwa");
  }

  @Test
  void bothShiftsTurnItOffAndTheComaWaitsForTheirRelease() {
    log.close(SHIFT_LEFT, SHIFT_RIGHT);
    log.pass(millis(95));
    assertThat(log.take("display")).containsExactly("10500 display off");
    log.open(SHIFT_LEFT, SHIFT_RIGHT);
    log.pass(millis(10));
    assertThat(log.take("COMA")).containsExactly("100500 COMA by HALT");
    assertThat(z88.addressLines()).isEqualTo(0x3F);
    assertThat(z88.nextEventTime()).isEqualTo(Z88.NEVER);
  }

  @Test
  void bothShiftsAndSquareAreARectangleAndDoNotTurnItOff() {
    log.close(SHIFT_LEFT, SHIFT_RIGHT, Z88Key.SQUARE);
    log.pass(millis(15));
    assertThat(log.take("scan"))
        .containsExactly("10500 scan [SHIFT_RIGHT, SQUARE, HELP, SHIFT_LEFT] DROPPED");
    assertThat(z88.isDisplayOn()).isTrue();
    assertThat(z88.cpuState()).isEqualTo(CpuState.SNOOZE);
  }
}
