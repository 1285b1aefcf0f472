package dev.keywire;

import static dev.keywire.Driver.MS;
import static dev.keywire.Driver.SECOND;
import static dev.keywire.keyboard.Key.KEY_A;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AltGrFilterTest {
  private final List<String> passed = new ArrayList<>();
  private final AltGrFilter filter =
      new AltGrFilter(key -> passed.add("+" + key.code()), key -> passed.add("-" + key.code()));

  @Test
  void theCtrlAheadOfAltGrIsNeverPressed() {
    filter.keyDown(Key.CONTROL_LEFT, 500 * MS);
    filter.poll(515 * MS);
    filter.keyDown(Key.ALT_RIGHT, 516 * MS);
    filter.poll(SECOND);

    assertThat(passed).containsExactly("+AltRight");
  }

  @Test
  void aRealCtrlGoesAheadOfTheNextEventOrAfterAWhile() {
    filter.keyDown(Key.CONTROL_LEFT, 0);
    filter.keyDown(KEY_A, 0);
    filter.keyDown(Key.CONTROL_LEFT, 0);
    filter.keyUp(Key.CONTROL_LEFT);
    filter.keyDown(Key.CONTROL_LEFT, 0);
    filter.poll(30 * MS);

    assertThat(passed)
        .containsExactly("+ControlLeft", "+KeyA", "+ControlLeft", "-ControlLeft", "+ControlLeft");
  }

  @Test
  void aCtrlThatWasWaitingWhenFocusWentDoesNotStick() {
    filter.keyDown(Key.CONTROL_LEFT, 0);
    filter.clear();
    filter.poll(SECOND);

    assertThat(passed).isEmpty();
  }
}
