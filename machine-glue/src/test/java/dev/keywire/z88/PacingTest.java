package dev.keywire.z88;

import static dev.keywire.blink.Z88Key.DIAMOND;
import static dev.keywire.blink.Z88Key.KEY_A;
import static dev.keywire.blink.Z88Key.KEY_C;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.blink.Z88Key.SQUARE;
import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.blink.Z88Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Key events that come faster than OZ scans. The routine follows keys as OZ does. */
class PacingTest {
  private final Log log = new Log(Z88.builder().scanRoutine());
  private final Z88 z88 = log.z88;

  private void tap(Z88Key... chord) {
    List.of(chord).forEach(z88::keyDown);
    List.of(chord).forEach(z88::keyUp);
  }

  private static Z88Key key(char letter) {
    return Z88Key.parse(String.valueOf(letter));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 9})
  void textStraightAfterBothShiftsLeavesTheMachineOn(int phase) {
    tap(SHIFT_LEFT, SHIFT_RIGHT);
    log.pass(SECOND + millis(phase));
    tap(SHIFT_LEFT, SHIFT_RIGHT);
    z88.type("hello");
    log.pass(SECOND);
    assertThat(z88.typedText()).isEqualTo("hello");
  }

  /** OZ needs four empty scans to forget the last key, and one to latch the tap. */
  @Test
  void aLoneDiamondOrSquareHasEmptyScansOnEachSide() {
    log.pass(millis(5));
    List.of(KEY_A, DIAMOND, SQUARE, KEY_C).forEach(this::tap);
    log.pass(SECOND);
    StringBuilder scans = new StringBuilder();
    log.take("scan").forEach(scan -> scans.append(scan.contains("[]") ? '-' : '#'));
    assertThat(scans).matches("#+-{4,}#+-{5,}#+-{2,}#+-+");
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 0", "4, 0", "2, 10", "3, 100"})
  void aRollLosesNoLetter(int depth, int millisApart) {
    String word = "then";
    for (int next = 0; next < word.length() + depth - 1; next++) {
      if (next < word.length()) {
        z88.keyDown(key(word.charAt(next)));
      }
      log.pass(millis(millisApart));
      if (next >= depth - 1) {
        z88.keyUp(key(word.charAt(next - depth + 1)));
      }
    }
    log.pass(SECOND);
    assertThat(z88.typedText()).isEqualTo(word);
  }

  /** No two of these keys are on one address line, so there are no ghosts. */
  @Property(tries = 200, seed = "88")
  void anyRollArrivesInOrderIfItIsQueuedOrTwoKeysDeep(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int depth) {
    Log own = new Log(Z88.builder().scanRoutine());
    Random random = new Random(seed);
    own.pass(random.nextLong(SECOND));
    StringBuilder text = new StringBuilder();
    List<Character> down = new ArrayList<>();
    while (text.length() < 12 || !down.isEmpty()) {
      char letter = "teno1p".charAt(random.nextInt(6));
      if (down.contains(letter)) {
        down.remove((Character) letter);
        own.z88.keyUp(key(letter));
      } else if (down.size() < depth && text.length() < 12) {
        down.add(letter);
        text.append(letter);
        own.z88.keyDown(key(letter));
      }
      own.pass(depth > 2 ? 0 : random.nextLong(millis(30)));
    }
    own.pass(5 * SECOND);
    assertThat(own.z88.typedText()).isEqualTo(text.toString());
  }

  @Test
  void releasingEverythingTypesNoKeyThatWasWaiting() {
    "enti".chars().forEach(letter -> z88.keyDown(key((char) letter)));
    log.pass(SECOND);
    z88.releaseAll();
    log.pass(SECOND);
    assertThat(z88.typedText()).isEqualTo("en");
  }
}
