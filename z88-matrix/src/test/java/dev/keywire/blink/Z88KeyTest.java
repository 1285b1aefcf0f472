package dev.keywire.blink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.keywire.keyboard.Key;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Z88KeyTest {
  @ParameterizedTest
  @CsvSource({
    "KeyA,KEY_A",
    "a,KEY_A",
    "1,DIGIT_1",
    "shift,SHIFT_LEFT",
    "SHIFTRIGHT,SHIFT_RIGHT",
    "diamond,DIAMOND",
    "ctrl,DIAMOND",
    "Square,SQUARE",
    "AltRight,SQUARE",
    "F1,HELP",
    "F2,INDEX",
    "F3,MENU",
    "menu,MENU",
    "pound,POUND",
    "£,POUND",
    "Backspace,DELETE",
    "left,ARROW_LEFT"
  })
  void takesPcNamesAndItsOwn(String name, Z88Key key) {
    assertThat(Z88Key.parse(name)).isEqualTo(key);
  }

  @Test
  void refusesAKeyThatOnlyAPcHas() {
    assertThat(Z88Key.of(Key.F12)).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Z88Key.parse("F12"))
        .withMessageContainingAll("'F12'", "Diamond");
  }

  /** Hosts in other languages give one name, which may be read either way. */
  @Test
  void aLegendThatAlsoNamesAPcKeyMeansTheSameKey() {
    for (Z88Key key : Z88Key.values()) {
      for (String name : List.of(key.legend(), key.name())) {
        Key.find(name).ifPresent(pcKey -> assertThat(Z88Key.of(pcKey)).as(name).contains(key));
      }
    }
  }

  @Test
  void noPcKeyStandsForTwoKeys() {
    for (Z88Key key : Z88Key.values()) {
      assertThat(key.pcKeys())
          .hasSizeBetween(1, 2)
          .allSatisfy(pcKey -> assertThat(Z88Key.of(pcKey)).contains(key));
    }
  }

  @Test
  void bitsFollowTheOrderOfTheConstants() {
    long bit = Long.MIN_VALUE;
    for (Z88Key key : Z88Key.values()) {
      assertThat(Z88Key.in(bit)).containsExactly(key);
      bit >>>= 1;
    }
    assertThat(bit).isZero();
  }
}
