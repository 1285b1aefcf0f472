package dev.keywire.blink.machine;

import static dev.keywire.blink.Z88Key.KEY_A;
import static dev.keywire.blink.Z88Key.KEY_Q;
import static dev.keywire.blink.Z88Key.KEY_W;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.keywire.blink.ComaRule;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import dev.keywire.bus.Scheduler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void oneScanWithoutAKeyLetsItTypeAgain() {
    play("a a - a");
    assertThat(rig.take("key "))
        .containsExactly(
            "20500 key down KEY_A a",
            "40500 key up KEY_A",
            "40500 key down KEY_A a",
            "80500 key up KEY_A");
  }

  /** Random contacts, and the text that OZ 4.0, 4.7 and 5.0 each made of them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          - e e t nt n hnt hnt ehnt ht et - h t                     | etnt
          q q - - aw - - q qw aqw aqw aqw w w                       | qqw
          e en en ehn hn hnt nt nt nt nt nt t hnt n                 | ent
          aw w aw w w asw sw sw asw sw w w - -                      | w
          - h - - t t nt t t ht eht et et eh                        | the
          - - as a a a a - qs qs qs - a as                          | aqa
          et en n hn hn hn hnt hn hnt ht ht eh eh eh                | enh
          as as sw s s qw qw qw qw aw - s s s                       | asqws
          h e e eh h h - n n nt nt nt t t                           | ent
          - - nt nt ent hn n n n nt nt n n hn                       | tnt
          t nt ehnt ent ent ehn ehn e e e e - - -                   | te
          e ehn ehn hnt ehnt ehnt ehnt ehnt ehnt eh h h - -         | enh
          - aqs q q - asw aqs aqsw qsw qw qsw qw qw aqw             | qqw
          - w aw w aw as qs s s w w w w aw                          | wasw
          - - t et ent n n n n t ht hn ht e                         | tnth
          - e et et ent ent ent ent ent ent en en en hn             | etn
          n n e ehn ehn hn hn n n - - - e et                        | nehe
          eh eh hn e e - - et et et e e - t                         | ett
          - - - e h h - ht hnt ehnt eh eh eh e                      | hhte
          w w sw qsw aqw qw qw aqsw asw asw sw s s s                | wqs
          - - - - - - h h - h h hn hn eh                            | hhn
          """)
  void debouncesAndRollsOverAsOzDoes(String scans, String text) {
    play(scans);
    assertThat(routine.typedText()).isEqualTo(text);
  }

  /** Each word is the letters that are down for one scan. */
  private void play(String scans) {
    rig.pass(millis(5));
    for (String scan : Splitter.on(' ').split(scans + " - - - -")) {
      for (char letter : "thenqwas".toCharArray()) {
        blink.setContact(Z88Key.parse("" + letter), scan.indexOf(letter) >= 0);
      }
      rig.pass(millis(10));
    }
  }

  @Test
  void dropsRectanglesSoThatNoGhostIsTyped() {
    rig.close(KEY_Q, KEY_W);
    rig.pass(millis(45));
    rig.close(KEY_A);
    rig.pass(millis(20));
    assertThat(rig.take("DROPPED"))
        .containsExactly(
            "50500 scan [KEY_Q, KEY_A, KEY_W, KEY_S] DROPPED",
            "60500 scan [KEY_Q, KEY_A, KEY_W, KEY_S] DROPPED");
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
