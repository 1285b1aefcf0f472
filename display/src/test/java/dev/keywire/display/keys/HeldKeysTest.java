package dev.keywire.display.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeldKeysTest {
  private final List<String> board = new ArrayList<>();
  private final HeldKeys<String> held =
      new HeldKeys<>((key, down) -> board.add((down ? "+" : "-") + key));

  @Test
  void aLatchedKeyOutlastsTheHostsPressOfIt() {
    held.gestureFor("ctrl").pressSecondary();
    held.setByHost("ctrl", Key.CONTROL_LEFT, true);
    held.setByHost("ctrl", Key.CONTROL_LEFT, false);
    assertThat(board).containsExactly("+ctrl");
    held.unlatchAll();
    assertThat(board).containsExactly("+ctrl", "-ctrl");
  }

  @Test
  void eitherButtonFreesALatchedKeyWithOneRelease() {
    held.gestureFor("a").pressSecondary();
    held.gestureFor("a").pressSecondary();
    held.gestureFor("b").pressSecondary();
    held.gestureFor("b").press(0);
    held.gestureFor("b").release();
    assertThat(board).containsExactly("+a", "-a", "+b", "-b");
    assertThat(held.anyLatched()).isFalse();
  }

  @Test
  void twoHostKeysThatShareOneKeyHoldItUntilBothAreUp() {
    held.setByHost("ctrl", Key.CONTROL_LEFT, true);
    held.setByHost("ctrl", Key.CONTROL_RIGHT, true);
    held.setByHost("ctrl", Key.CONTROL_LEFT, false);
    assertThat(board).containsExactly("+ctrl");
    held.setByHost("ctrl", Key.CONTROL_RIGHT, false);
    assertThat(board).containsExactly("+ctrl", "-ctrl");
  }
}
