package dev.keywire.blink.machine;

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
import dev.keywire.bus.Scheduler;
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
  private ScanRoutine routine;

  private Rig inComa(ComaRule rule) {
    Rig rig = new Rig(rule);
    routine = rig.startRoutine();
    tap(rig, SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(rig.blink.cpuState()).isEqualTo(CpuState.COMA);
    rig.take();
    return rig;
  }

  private static void tap(Rig rig, Z88Key... keys) {
    rig.close(keys);
    rig.pass(millis(20));
    rig.open(keys);
    rig.pass(millis(20));
  }

  private void pressEveryPair(ComaRule rule, boolean backwards) {
    assertThat(PAIRS).hasSize(2016);
    for (Set<Z88Key> pair : PAIRS) {
      Rig rig = inComa(rule);
      List<Z88Key> order = new ArrayList<>(pair);
      if (backwards) {
        Collections.reverse(order);
      }
      for (Z88Key key : order) {
        rig.close(key);
        rig.pass(millis(20));
      }
      if (!rig.take("AWAKE by KEY").isEmpty()) {
        woke.add(pair);
      }
      if (rig.blink.isDisplayOn()) {
        turnedOn.add(pair);
      } else {
        assertThat(rig.scheduler.nextEventTime()).isEqualTo(Scheduler.NEVER);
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
    Rig rig = inComa(ComaRule.BOTH_LINES);
    rig.close(HELP, SQUARE);
    rig.pass(3600 * SECOND);
    assertThat(rig.take())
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
  void bothShiftsWithAnotherKeyAreAFalseWakeUntilItRises() {
    Rig rig = inComa(ComaRule.BOTH_LINES);
    rig.close(Z88Key.KEY_A, SHIFT_LEFT, SHIFT_RIGHT);
    rig.pass(SECOND);
    rig.open(Z88Key.KEY_A);
    rig.pass(millis(1));
    assertThat(rig.take("scan"))
        .containsExactly(
            "40500 scan [SHIFT_RIGHT, SHIFT_LEFT, KEY_A] FALSE_WAKE",
            "1040500 scan [SHIFT_RIGHT, SHIFT_LEFT] TURN_ON");
  }

  @Test
  void aKeyBeforeTheShiftsHaveBeenSeenUpTurnsItOffAgain() {
    Rig rig = inComa(ComaRule.BOTH_LINES);
    rig.close(SHIFT_LEFT, SHIFT_RIGHT);
    rig.pass(millis(25));
    rig.open(SHIFT_LEFT, SHIFT_RIGHT);
    tap(rig, Z88Key.KEY_H);
    assertThat(rig.take("display")).containsExactly("40500 display on", "70500 display off");
    assertThat(rig.blink.cpuState()).isEqualTo(CpuState.COMA);
  }

  @Test
  void capsLockAfterTheShiftsLocksTheKeyboardToo() {
    Rig rig = inComa(ComaRule.BOTH_LINES);
    rig.close(SHIFT_LEFT, SHIFT_RIGHT);
    rig.pass(millis(25));
    tap(rig, CAPS_LOCK, SHIFT_LEFT, SHIFT_RIGHT);
    tap(rig, Z88Key.KEY_A);
    assertThat(rig.blink.isDisplayOn()).isTrue();
    assertThat(routine.typedText()).isEmpty();
  }

  @Test
  void shiftsThatStayDownDoNotTurnItOffAgain() {
    Rig rig = inComa(ComaRule.BOTH_LINES);
    rig.close(SHIFT_LEFT, SHIFT_RIGHT);
    rig.pass(SECOND);
    rig.open(SHIFT_LEFT, SHIFT_RIGHT);
    rig.pass(millis(20));
    tap(rig, Z88Key.KEY_O);
    tap(rig, Z88Key.KEY_N);
    rig.pass(SECOND);
    assertThat(rig.take("display")).containsExactly("40500 display on");
    assertThat(routine.typedText()).isEqualTo("on");
  }

  @Test
  void capsLockWithTheShiftsLocksTheKeyboardUntilTheNextTurnOn() {
    Rig rig = inComa(ComaRule.BOTH_LINES);
    tap(rig, CAPS_LOCK, SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(rig.blink.isDisplayOn()).isTrue();
    tap(rig, Z88Key.KEY_A);
    tap(rig, SHIFT_LEFT, SHIFT_RIGHT);
    tap(rig, SHIFT_LEFT, SHIFT_RIGHT);
    tap(rig, Z88Key.KEY_B);
    assertThat(routine.typedText()).isEqualTo("b");
  }
}
