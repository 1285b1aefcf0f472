package dev.keywire.z88;

import static dev.keywire.blink.Z88Key.CAPS_LOCK;
import static dev.keywire.blink.Z88Key.HELP;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.blink.Z88Key.SQUARE;
import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import dev.keywire.blink.ComaRule;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComaTest {
  private static final Set<Set<Z88Key>> PAIRS = Sets.combinations(EnumSet.allOf(Z88Key.class), 2);

  private final Set<Set<Z88Key>> woke = new HashSet<>();
  private final Set<Set<Z88Key>> turnedOn = new HashSet<>();

  private static Log inComa(ComaRule rule) {
    Log log = new Log(Z88.builder().scanRoutine().comaRule(rule));
    tap(log, SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(log.z88.cpuState()).isEqualTo(CpuState.COMA);
    log.take();
    return log;
  }

  private static void tap(Log log, Z88Key... keys) {
    log.close(keys);
    log.pass(millis(20));
    log.open(keys);
    log.pass(millis(20));
  }

  private void pressEveryPair(ComaRule rule, boolean backwards) {
    assertThat(PAIRS).hasSize(2016);
    for (Set<Z88Key> pair : PAIRS) {
      Log log = inComa(rule);
      List<Z88Key> order = new ArrayList<>(pair);
      if (backwards) {
        Collections.reverse(order);
      }
      for (Z88Key key : order) {
        log.close(key);
        log.pass(millis(20));
      }
      if (!log.take("AWAKE by KEY").isEmpty()) {
        woke.add(pair);
      }
      if (log.z88.isDisplayOn()) {
        turnedOn.add(pair);
      } else {
        assertThat(log.z88.nextEventTime()).isEqualTo(Z88.NEVER);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofAllPairsFourWakeTheCpuAndOneTurnsTheMachineOn(boolean backwards) {
    pressEveryPair(ComaRule.BOTH_LINES, backwards);
    assertThat(woke)
        .containsExactlyInAnyOrder(
            Set.of(SHIFT_LEFT, SHIFT_RIGHT),
            Set.of(SHIFT_LEFT, HELP),
            Set.of(SQUARE, SHIFT_RIGHT),
            Set.of(SQUARE, HELP));
    assertThat(turnedOn).containsExactly(Set.of(SHIFT_LEFT, SHIFT_RIGHT));
  }

  @Test
  void byTheOtherRuleAnyKeyOnA15OrA14WakesItAndStillOnePairTurnsItOn() {
    pressEveryPair(ComaRule.ANY_LINE, false);
    int pairsOnTheOtherSixLines = 48 * 47 / 2;
    assertThat(woke).hasSize(2016 - pairsOnTheOtherSixLines);
    assertThat(turnedOn).containsExactly(Set.of(SHIFT_LEFT, SHIFT_RIGHT));
  }

  @Test
  void aFalseWakeScansOnceAndGoesBack() {
    Log log = inComa(ComaRule.BOTH_LINES);
    log.close(HELP, SQUARE);
    log.pass(3600 * SECOND);
    assertThat(log.take())
        .containsExactly(
            "40000 AWAKE by KEY",
            "40000 clock runs",
            "40000 INT rises",
            "40500 INT falls",
            "40500 scan [SQUARE, HELP] FALSE_WAKE",
            "40500 COMA by HALT",
            "40500 clock stops");
  }

  @Test
  void bothShiftsWithAnotherKeyAreAFalseWake() {
    Log log = inComa(ComaRule.BOTH_LINES);
    tap(log, Z88Key.KEY_A, SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(log.take("scan"))
        .containsExactly("40500 scan [SHIFT_RIGHT, SHIFT_LEFT, KEY_A] FALSE_WAKE");
  }

  @Test
  void shiftsThatStayDownDoNotTurnItOffAgain() {
    Log log = inComa(ComaRule.BOTH_LINES);
    log.close(SHIFT_LEFT, SHIFT_RIGHT);
    log.pass(SECOND);
    log.open(SHIFT_LEFT, SHIFT_RIGHT);
    log.pass(millis(20));
    log.z88.type("on");
    log.pass(SECOND);
    assertThat(log.take("display")).containsExactly("40500 display on");
    assertThat(log.z88.typedText()).isEqualTo("on");
  }

  @Test
  void capsLockWithTheShiftsLocksTheKeyboardUntilTheNextTurnOn() {
    Log log = inComa(ComaRule.BOTH_LINES);
    tap(log, CAPS_LOCK, SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(log.z88.isDisplayOn()).isTrue();
    tap(log, Z88Key.KEY_A);
    tap(log, SHIFT_LEFT, SHIFT_RIGHT);
    tap(log, SHIFT_LEFT, SHIFT_RIGHT);
    tap(log, Z88Key.KEY_B);
    assertThat(log.z88.typedText()).isEqualTo("b");
  }
}
