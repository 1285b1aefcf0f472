package dev.keywire.z88;

import static dev.keywire.blink.Z88Key.HELP;
import static dev.keywire.blink.Z88Key.KEY_A;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.blink.Z88Key.SQUARE;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.blink.ComaRule;
import dev.keywire.blink.CpuState;
import dev.keywire.keyboard.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugin's own part. The hardware behind it is tested in z88-matrix. */
class Z88Test {
  private static final int COM = 0xB0;
  private static final int INT = 0xB1;

  private final Log log = new Log(Z88.builder());
  private final Z88 z88 = log.z88;

  @ParameterizedTest
  @CsvSource({"BOTH_LINES, COMA", "ANY_LINE, AWAKE"})
  void theComaRuleReachesTheBlink(ComaRule rule, CpuState withOneShift) {
    Log log = new Log(Z88.builder().comaRule(rule));
    log.z88.writePort(INT, 0xA7);
    log.z88.halt(0x3F);
    log.close(SHIFT_LEFT);
    log.pass(millis(6));

    assertThat(log.z88.cpuState()).isEqualTo(withOneShift);
  }

  @Test
  void aPcKeyThatStandsForNoneChangesNothing() {
    byte[] before = z88.save();
    z88.keyDown(Key.F13);
    assertThat(z88.save()).isEqualTo(before);
  }

  @Test
  void helpIsOneKeyByEitherName() {
    Z88 other = new Log(Z88.builder()).z88;
    z88.keyDown(Key.HELP);
    other.keyDown(HELP);
    assertThat(z88.isClosed(HELP)).isTrue();
    assertThat(z88.save()).isEqualTo(other.save());
  }

  @Test
  void theHostHearsOfNoChangeAtTheStart() {
    assertThat(new Log(Z88.builder().scanRoutine()).take()).isEmpty();
  }

  @Test
  void aGhostIsToldFromAClosedKey() {
    log.close(SHIFT_LEFT, SHIFT_RIGHT, SQUARE);

    assertThat(z88.dataLines(0xBF)).isEqualTo(0x3F);
    assertThat(z88.isGhost(HELP)).isTrue();
    assertThat(z88.isClosed(HELP)).isFalse();
  }

  /** A reset with the flap open is how OZ is told to clear its memory. */
  @Test
  void aPowerCycleRestartsTheClockAndLeavesTheFlapAndTheHostsInterrupt() {
    z88.setFlapOpen(true);
    z88.setHostInterrupt(true);
    log.pass(millis(500));
    z88.powerCycle();
    log.pass(millis(15));
    assertThat(z88.readPort(0xD0)).isEqualTo(3);
    assertThat(z88.readPort(0xB1)).isEqualTo(0x80);
    z88.writePort(INT, 0x01);
    assertThat(z88.isInterruptRaised()).isTrue();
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
