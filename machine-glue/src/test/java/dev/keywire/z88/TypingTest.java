package dev.keywire.z88;

import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.keywire.blink.Z88Key;
import dev.keywire.keyboard.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
  private final Log log = new Log(Z88.builder().scanRoutine());
  private final Z88 z88 = log.z88;

  private String typed() {
    while (z88.isTyping()) {
      log.pass(SECOND);
    }
    log.pass(SECOND);
    return z88.typedText();
  }

  private void tap(Key key) {
    z88.keyDown(key);
    z88.keyUp(key);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 40_000, 5_000_000, 9_990_000, 10_000_000, 10_499_999, 10_500_000})
  void typesEveryCharacterWhereverInTheScanItStarts(long start) {
    StringBuilder text = new StringBuilder("Hello, BOOKKEEPER: £5\tllama\n");
    for (char c = ' '; c <= '~'; c++) {
      text.append(c == '`' ? '£' : c);
    }
    log.pass(start);
    z88.type(text.toString());
    assertThat(typed()).isEqualTo(text.toString());
    assertThat(z88.dataLines(0x00)).isEqualTo(0xFF);
  }

  @Test
  void takesTextAsPeopleSaveIt() {
    z88.type("\uFEFFa\r\nb\rc\n");
    assertThat(typed()).isEqualTo("a\nb\nc\n");
  }

  @Test
  void refusesTextBeforeTypingAnyOfIt() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> z88.type("café"))
        .withMessage("at character 4: the Z88 has no key for 'é' (U+00E9)");
    assertThatIllegalArgumentException().isThrownBy(() -> z88.type("a\0"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> z88.type("a".repeat(100_001)))
        .withMessageContaining("limit is 100000");
    assertThat(typed()).isEmpty();
  }

  @Test
  void cancellingFinishesTheCharacter() {
    z88.type("ABC");
    z88.cancelTyping();
    assertThat(typed()).isEqualTo("A");
    assertThat(z88.dataLines(0x00)).isEqualTo(0xFF);
  }

  @Test
  void eventsHandedOverAtOneInstantKeepTheirOrder() {
    z88.keyDown(Key.KEY_Y);
    z88.keyDown(Key.KEY_A);
    z88.keyDown(Key.SHIFT_RIGHT);
    z88.keyUp(Key.KEY_Y);
    z88.keyUp(Key.KEY_A);
    tap(Key.KEY_A);
    z88.releaseAll();
    tap(Key.KEY_A);
    assertThat(typed()).isEqualTo("yaAa");
  }

  @Test
  void textIsTypedEvenIfItsKeysAreHeld() {
    z88.keyDown(Key.KEY_A);
    z88.type("a");
    assertThat(typed()).isEqualTo("aa");
    z88.keyDown(Key.SHIFT_RIGHT);
    z88.type("B");
    assertThat(typed()).isEqualTo("aaB");
    z88.keyDown(Key.KEY_E);
    z88.keyDown(Key.KEY_N);
    z88.type("T");
    assertThat(typed()).isEqualTo("aaBENT");
  }

  @Test
  void aKeyStaysDownUntilBothItsPcKeysAreUp() {
    z88.keyDown(Key.CONTROL_LEFT);
    z88.keyDown(Key.CONTROL_RIGHT);
    z88.keyUp(Key.CONTROL_LEFT);
    log.pass(SECOND);
    assertThat(z88.isClosed(Z88Key.DIAMOND)).isTrue();
    z88.keyUp(Key.CONTROL_RIGHT);
    assertThat(z88.isClosed(Z88Key.DIAMOND)).isFalse();
  }

  @Test
  void capsLockDelAndTheCommandKeysHaveTheirEffect() {
    tap(Key.CAPS_LOCK);
    tap(Key.KEY_A);
    tap(Key.DIGIT_1);
    tap(Key.KEY_B);
    tap(Key.BACKSPACE);
    tap(Key.F12);
    z88.keyDown(Z88Key.SQUARE);
    tap(Key.KEY_P);
    z88.keyUp(Z88Key.SQUARE);
    assertThat(typed()).isEqualTo("A1");
    assertThat(log.take("down KEY_P")).singleElement().asString().endsWith("KEY_P");
  }

  @Test
  void aFloodOfEventsLeavesNoKeyDown() {
    for (int i = 0; i < 10_000; i++) {
      tap(i % 3 == 0 ? Key.KEY_A : Key.KEY_B);
    }
    log.pass(millis(80) * 2048 + SECOND);
    assertThat(z88.isTyping()).isFalse();
    assertThat(z88.dataLines(0x00)).isEqualTo(0xFF);
    assertThat(z88.typedText()).hasSize(256);
  }

  @Test
  void theLimitCountsWhatIsStillWaiting() {
    z88.type("a".repeat(100_000));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> z88.type("bb"))
        .withMessageContaining("the limit is 100000 characters");
  }

  @Test
  void aZ88KeyGoesDownAndUp() {
    z88.keyDown(Z88Key.SHIFT_LEFT);
    log.pass(SECOND);
    assertThat(z88.isClosed(Z88Key.SHIFT_LEFT)).isTrue();
    z88.keyUp(Z88Key.SHIFT_LEFT);
    log.pass(SECOND);
    assertThat(z88.isClosed(Z88Key.SHIFT_LEFT)).isFalse();
  }

  @Test
  void turningOffReleasesTheKeyThatWasDown() {
    log.close(Z88Key.SHIFT_LEFT);
    log.pass(SECOND);
    log.take();
    log.close(Z88Key.SHIFT_RIGHT);
    log.pass(SECOND);
    assertThat(log.take("key up")).singleElement().asString().endsWith("" + Z88Key.SHIFT_LEFT);
  }
}
