package dev.keywire.z88;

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

  private final Log log = new Log(Z88.builder());
  private final Z88 z88 = log.z88;

  @Test
  void startsAwakeWithNothingScheduled() {
    assertThat(z88.cpuState()).isEqualTo(AWAKE);
    assertThat(z88.nextEventTime()).isEqualTo(Z88.NEVER);
    log.close(KEY_A);
    assertThat(z88.readPort(STA)).isZero();
    assertThat(log.take()).isEmpty();
  }

  @Test
  void theTickInterruptsEveryTenMillisecondsUntilAcknowledged() {
    z88.writePort(TMK, 0x01);
    z88.writePort(INT, 0x03);
    log.pass(millis(25));
    assertThat(z88.readPort(STA)).isEqualTo(0x01);
    assertThat(z88.readPort(TSTA)).isEqualTo(0x01);
    z88.writePort(ACK, 0xFF);
    assertThat(z88.isInterruptRaised()).isTrue();
    z88.writePort(TACK, 0x01);
    assertThat(z88.readPort(STA)).isZero();
    log.pass(millis(5));
    assertThat(log.take()).containsExactly("10000 INT rises", "25000 INT falls", "30000 INT rises");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0x01, 0x02})
  void theTickNeedsTimeAndGintToInterruptButCanBePolled(int enables) {
    z88.writePort(TMK, 0x07);
    z88.writePort(INT, enables);
    assertThat(z88.nextEventTime()).isEqualTo(Z88.NEVER);
    log.pass(SECOND);
    assertThat(z88.readPort(TSTA)).isEqualTo(0x03);
    assertThat(log.take()).isEmpty();
  }

  @Test
  void aHaltWithAllLinesLowSnoozesUntilAnyKeyInterrupts() {
    z88.writePort(INT, 0x05);
    z88.halt(0x00);
    log.pass(millis(1));
    log.close(KEY_A);
    assertThat(z88.readPort(STA)).isEqualTo(0x04);
    z88.writePort(ACK, 0x04);
    assertThat(log.take())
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
    z88.writePort(INT, enables);
    z88.readPort(0x00B2);
    assertThat(z88.cpuState()).isEqualTo(SNOOZE);
    log.close(KEY_A);
    assertThat(log.take(" by ")).containsExactly("0 SNOOZE by KWAIT_READ", "0 AWAKE by KEY");
    assertThat(z88.isInterruptRaised()).isEqualTo(interrupts);
  }

  @Test
  void whenOzSnoozesOnA10OtherKeysWaitForTheTick() {
    z88.writePort(TMK, 0x07);
    z88.writePort(INT, 0x2B | 0x80);
    z88.readPort(0xFBB2);
    log.pass(millis(3));
    log.close(KEY_A);
    log.pass(millis(7));
    z88.writePort(TACK, 0x01);
    z88.readPort(0xFBB2);
    log.pass(millis(3));
    log.close(KEY_F);
    assertThat(log.take("AWAKE")).containsExactly("10000 AWAKE by TICK", "13000 AWAKE by KEY");
  }

  @Test
  void aKeyAlreadyDownOrAPendingInterruptPreventsASnooze() {
    z88.writePort(TMK, 0x01);
    z88.writePort(INT, 0x83);
    log.close(KEY_A);
    assertThat(z88.readPort(0x00B2)).isEqualTo(0xF7);
    log.open(KEY_A);
    log.pass(millis(10));
    z88.readPort(0x00B2);
    assertThat(log.take()).containsExactly("10000 INT rises");
  }

  @Test
  void aComaLastsAtLeastFiveMillisecondsAndTheClockComesBeforeTheInterrupt() {
    z88.writePort(INT, 0xA7);
    z88.halt(0x3F);
    log.pass(millis(1));
    log.close(SHIFT_LEFT, SHIFT_RIGHT);
    log.pass(SECOND);
    assertThat(log.take())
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
    z88.writePort(INT, enables);
    z88.halt(0x3F);
    log.close(SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(z88.nextEventTime()).isEqualTo(Z88.NEVER);
    log.pass(SECOND);
    assertThat(z88.cpuState()).isEqualTo(COMA);
  }

  @ParameterizedTest
  @CsvSource({"0x02,1000000 AWAKE by SECOND", "0x04,60000000 AWAKE by MINUTE"})
  void ozWakesFromAComaToCheckItsAlarms(int events, String wake) {
    z88.writePort(TMK, events);
    z88.writePort(INT, 0xA7);
    z88.halt(0x3F);
    z88.advanceTo(z88.nextEventTime());
    assertThat(log.take("AWAKE")).containsExactly(wake);
  }

  @Test
  void theHostsOwnInterruptsEndASleepButAreNotKeptForTheNext() {
    z88.wake();
    z88.halt(0x3F);
    log.pass(millis(20));
    z88.wake();
    assertThat(log.take(" by ")).containsExactly("0 COMA by HALT", "20000 AWAKE by HOST");
  }

  @Test
  void bitZeroOfComWorksTheDisplay() {
    z88.writePort(COM, 0x05);
    z88.writePort(COM, 0x01);
    z88.writePort(COM, 0x04);
    assertThat(log.take()).containsExactly("0 display on", "0 display off");
  }

  @Test
  void aPowerCycleResetsTheOutputsAndKeepsTheTime() {
    z88.writePort(COM, 0x01);
    z88.halt(0x3F);
    log.close(KEY_A);
    log.pass(millis(2));
    log.take();
    z88.powerCycle();
    assertThat(log.take())
        .containsExactly("2000 display off", "2000 AWAKE by HOST", "2000 clock runs");
    assertThat(z88.dataLines(0x00)).isEqualTo(0xFF);
  }
}
