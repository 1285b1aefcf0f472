package dev.keywire.blink.machine;

import static dev.keywire.blink.CpuState.AWAKE;
import static dev.keywire.blink.CpuState.COMA;
import static dev.keywire.blink.CpuState.SNOOZE;
import static dev.keywire.blink.Z88Key.KEY_A;
import static dev.keywire.blink.Z88Key.KEY_F;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.blink.ComaRule;
import dev.keywire.bus.Scheduler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ports, bits and the values that OZ writes are from the Developers' Notes and OZ's source. */
class BlinkTest {
  private static final int COM = 0xB0;
  private static final int INT = 0xB1;
  private static final int STA = 0xB1;
  private static final int TACK = 0xB4;
  private static final int TMK = 0xB5;
  private static final int TSTA = 0xB5;
  private static final int ACK = 0xB6;

  private final Rig rig = new Rig(ComaRule.BOTH_LINES);
  private final Blink blink = rig.blink;

  @Test
  void startsAwakeWithNothingScheduled() {
    assertThat(blink.cpuState()).isEqualTo(AWAKE);
    assertThat(rig.scheduler.nextEventTime()).isEqualTo(Scheduler.NEVER);
    rig.close(KEY_A);
    assertThat(blink.readPort(STA)).isZero();
    assertThat(rig.take()).isEmpty();
  }

  @Test
  void theTickInterruptsEveryTenMillisecondsUntilAcknowledged() {
    blink.writePort(TMK, 0x01);
    blink.writePort(INT, 0x03);
    rig.pass(millis(25));
    assertThat(blink.readPort(STA)).isEqualTo(0x01);
    assertThat(blink.readPort(TSTA)).isEqualTo(0x01);
    blink.writePort(ACK, 0xFF);
    assertThat(blink.isInterruptRaised()).isTrue();
    blink.writePort(TACK, 0x01);
    assertThat(blink.readPort(STA)).isZero();
    rig.pass(millis(5));
    assertThat(rig.take()).containsExactly("10000 INT rises", "25000 INT falls", "30000 INT rises");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0x01, 0x02})
  void theTickNeedsTimeAndGintToInterruptButCanBePolled(int enables) {
    blink.writePort(TMK, 0x07);
    blink.writePort(INT, enables);
    assertThat(rig.scheduler.nextEventTime()).isEqualTo(Scheduler.NEVER);
    rig.pass(SECOND);
    assertThat(blink.readPort(TSTA)).isEqualTo(0x03);
    assertThat(rig.take()).isEmpty();
  }

  @Test
  void aHaltWithAllLinesLowSnoozesUntilAnyKeyInterrupts() {
    blink.writePort(INT, 0x05);
    blink.halt(0x00);
    rig.pass(millis(1));
    rig.close(KEY_A);
    assertThat(blink.readPort(STA)).isEqualTo(0x04);
    blink.writePort(ACK, 0x04);
    assertThat(rig.take())
        .containsExactly(
            "0 SNOOZE by HALT",
            "0 clock stops",
            "1000 AWAKE by KEY",
            "1000 clock runs",
            "1000 INT rises",
            "1000 INT falls");
  }

  @ParameterizedTest
  @CsvSource({"0x80,false", "0x81,false", "0x84,false", "0x85,true"})
  void aKeyEndsAKwaitSnoozeAndInterruptsOnlyIfEnabled(int enables, boolean interrupts) {
    blink.writePort(INT, enables);
    blink.readPort(0x00B2);
    assertThat(blink.cpuState()).isEqualTo(SNOOZE);
    rig.close(KEY_A);
    assertThat(rig.take(" by ")).containsExactly("0 SNOOZE by KWAIT_READ", "0 AWAKE by KEY");
    assertThat(blink.isInterruptRaised()).isEqualTo(interrupts);
  }

  @Test
  void whenOzSnoozesOnA10OtherKeysWaitForTheTick() {
    blink.writePort(TMK, 0x07);
    blink.writePort(INT, 0x2B | 0x80);
    blink.readPort(0xFBB2);
    rig.pass(millis(3));
    rig.close(KEY_A);
    rig.pass(millis(7));
    blink.writePort(TACK, 0x01);
    blink.readPort(0xFBB2);
    rig.pass(millis(3));
    rig.close(KEY_F);
    assertThat(rig.take("AWAKE")).containsExactly("10000 AWAKE by TICK", "13000 AWAKE by KEY");
  }

  @Test
  void aKeyAlreadyDownOrAPendingInterruptPreventsASnooze() {
    blink.writePort(TMK, 0x01);
    blink.writePort(INT, 0x83);
    rig.close(KEY_A);
    assertThat(blink.readPort(0x00B2)).isEqualTo(0xF7);
    rig.open(KEY_A);
    rig.pass(millis(10));
    blink.readPort(0x00B2);
    assertThat(rig.take()).containsExactly("10000 INT rises");
  }

  @Test
  void aComaLastsAtLeastFiveMillisecondsAndTheClockComesBeforeTheInterrupt() {
    blink.writePort(INT, 0xA7);
    blink.halt(0x3F);
    rig.pass(millis(1));
    rig.close(SHIFT_LEFT, SHIFT_RIGHT);
    rig.pass(SECOND);
    assertThat(rig.take())
        .containsExactly(
            "0 COMA by HALT",
            "0 clock stops",
            "5000 AWAKE by KEY",
            "5000 clock runs",
            "5000 INT rises");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x05, 0x81, 0x84})
  void keysEndAComaOnlyWithKwaitKeyAndGint(int enables) {
    blink.writePort(INT, enables);
    blink.halt(0x3F);
    rig.close(SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(rig.scheduler.nextEventTime()).isEqualTo(Scheduler.NEVER);
    rig.pass(SECOND);
    assertThat(blink.cpuState()).isEqualTo(COMA);
  }

  @ParameterizedTest
  @CsvSource({"0x02,1000000 AWAKE by SECOND", "0x04,60000000 AWAKE by MINUTE"})
  void ozWakesFromAComaToCheckItsAlarms(int events, String wake) {
    blink.writePort(TMK, events);
    blink.writePort(INT, 0xA7);
    blink.halt(0x3F);
    rig.scheduler.advanceTo(rig.scheduler.nextEventTime());
    assertThat(rig.take("AWAKE")).containsExactly(wake);
  }

  @Test
  void theHostsOwnInterruptsEndASleepButAreNotKeptForTheNext() {
    blink.wake();
    blink.halt(0x3F);
    rig.pass(millis(20));
    blink.wake();
    assertThat(rig.take(" by ")).containsExactly("0 COMA by HALT", "20000 AWAKE by HOST");
  }

  @Test
  void bitZeroOfComWorksTheDisplay() {
    blink.writePort(COM, 0x05);
    blink.writePort(COM, 0x01);
    blink.writePort(COM, 0x04);
    assertThat(rig.take()).containsExactly("0 display on", "0 display off");
  }
}
