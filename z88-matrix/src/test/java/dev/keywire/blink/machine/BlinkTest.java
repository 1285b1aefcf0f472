package dev.keywire.blink.machine;

import static dev.keywire.blink.CpuState.AWAKE;
import static dev.keywire.blink.CpuState.COMA;
import static dev.keywire.blink.CpuState.SNOOZE;
import static dev.keywire.blink.Z88Key.KEY_A;
import static dev.keywire.blink.Z88Key.KEY_F;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.micros;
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

  @ParameterizedTest
  @CsvSource({"0x00,0x05", "0x01,0x85"})
  void aHaltWithAllLinesLowSnoozesUntilAnyKeyInterrupts(int command, int enables) {
    blink.writePort(COM, command);
    rig.take();
    blink.writePort(INT, enables);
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
  @CsvSource({"0x02,640000 AWAKE by SECOND", "0x04,31640000 AWAKE by MINUTE"})
  void ozWakesFromAComaToCheckItsAlarms(int events, String wake) {
    blink.writePort(TMK, events);
    blink.writePort(INT, 0xA7);
    blink.halt(0x3F);
    rig.scheduler.advanceTo(rig.scheduler.nextEventTime());
    assertThat(rig.take("AWAKE")).containsExactly(wake);
  }

  @Test
  void aWakeEndsASleepButIsNotKeptForTheNext() {
    blink.wake();
    blink.halt(0x3F);
    rig.pass(millis(20));
    blink.wake();
    assertThat(rig.take(" by ")).containsExactly("0 COMA by HALT", "20000 AWAKE by HOST");
  }

  /** OZ 4.0 powers down with I = 3F, and 5.0 with 00. */
  @ParameterizedTest
  @CsvSource({"BOTH_LINES,0x3F", "BOTH_LINES,0x00", "ANY_LINE,0x3F", "ANY_LINE,0x00"})
  void keysThatAreDownAtAHaltEndItsComa(ComaRule rule, int registerI) {
    Rig own = new Rig(rule);
    own.blink.writePort(INT, 0xA7);
    own.close(SHIFT_LEFT, SHIFT_RIGHT);
    own.blink.halt(registerI);
    own.pass(SECOND);
    assertThat(own.take(" by ")).containsExactly("0 COMA by HALT", "5000 AWAKE by KEY");
  }

  /** As OZ powers down, and as it waits after a false wake. */
  @ParameterizedTest
  @ValueSource(ints = {0xA7, 0x23})
  void aHaltWithAllLinesLowAndTheDisplayOffIsAComaThatOneKeyDoesNotEnd(int enables) {
    blink.writePort(INT, enables);
    blink.halt(0x00);
    rig.close(KEY_A);
    rig.pass(SECOND);
    assertThat(blink.cpuState()).isEqualTo(COMA);
  }

  @Test
  void theHostsInterruptLetsNoSleepLastWhileItIsRaised() {
    blink.writePort(INT, 0x81);
    blink.setHostInterrupt(true);
    blink.readPort(0x00B2);
    blink.halt(0x3F);
    rig.pass(millis(20));
    blink.setHostInterrupt(false);
    blink.readPort(0x00B2);
    rig.pass(millis(20));
    blink.setHostInterrupt(true);
    assertThat(rig.take().stream().filter(line -> !line.contains("clock")))
        .containsExactly(
            "0 INT rises",
            "0 COMA by HALT",
            "5000 AWAKE by HOST",
            "20000 INT falls",
            "20000 SNOOZE by KWAIT_READ",
            "40000 AWAKE by HOST",
            "40000 INT rises");
  }

  @Test
  void neitherTheHostsInterruptNorTheFlapsLeavesWithoutGint() {
    blink.writePort(INT, 0x20);
    blink.halt(0x3F);
    blink.setHostInterrupt(true);
    blink.setFlapOpen(true);
    rig.pass(SECOND);
    assertThat(rig.take()).containsExactly("0 COMA by HALT", "0 clock stops");
  }

  /** What OZ does: it acknowledges the flap, and halts until a tick says that it is shut. */
  @Test
  void theFlapInterruptsAsItOpensAndStopsTheTicksUntilItCloses() {
    blink.writePort(INT, 0x2B);
    blink.setFlapOpen(true);
    assertThat(blink.readPort(STA)).isEqualTo(0xA0);
    blink.writePort(ACK, 0x20);
    blink.setFlapOpen(true);
    assertThat(blink.readPort(STA)).isEqualTo(0x80);
    blink.writePort(TMK, 0x07);
    blink.halt(0x3F);
    assertThat(rig.scheduler.nextEventTime()).isEqualTo(Scheduler.NEVER);
    rig.pass(millis(40_003));
    blink.setFlapOpen(false);
    assertThat(blink.readPort(TSTA)).isZero();
    assertThat(blink.readPort(0xD1)).as("the seconds").isEqualTo(40);
    rig.pass(SECOND);
    assertThat(rig.take().stream().filter(line -> !line.contains("clock")))
        .containsExactly(
            "0 INT rises",
            "0 INT falls",
            "0 COMA by HALT",
            "40010000 AWAKE by TICK",
            "40010000 INT rises");
  }

  /** OZ's shortest and longest pulses. */
  @ParameterizedTest
  @ValueSource(ints = {117, 550})
  void thePulseOfLcdonAfterAComaDoesNotShowButTurningOnDoes(int pulse) {
    for (int wakes = 0; wakes < 2; wakes++) {
      blink.halt(0x3F);
      blink.wake();
      rig.pass(millis(5));
      blink.writePort(COM, 0x05);
      rig.pass(micros(pulse));
      assertThat(blink.isDisplayOn()).isFalse();
      blink.writePort(COM, 0x04);
      rig.pass(millis(5) - micros(pulse));
    }
    blink.writePort(COM, 0x05);
    rig.pass(millis(1));
    blink.writePort(COM, 0x05);
    rig.pass(millis(9));
    blink.writePort(COM, 0x04);
    blink.writePort(COM, 0x05);
    assertThat(rig.take("display"))
        .containsExactly("22000 display on", "30000 display off", "30000 display on");
  }

  @Test
  void bitZeroOfComWorksTheDisplay() {
    blink.writePort(COM, 0x05);
    blink.writePort(COM, 0x01);
    blink.writePort(COM, 0x04);
    assertThat(rig.take()).containsExactly("0 display on", "0 display off");
  }
}
