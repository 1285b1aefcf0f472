package dev.keywire.keyboard.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.bus.State;
import org.junit.jupiter.api.Test;

class SwitchMatrixTest {
  private final SwitchMatrix matrix = new SwitchMatrix(4, 4);

  @Test
  void currentFindsItsWayAlongAChainOfSwitches() {
    matrix.set(3, 0, true);
    matrix.set(1, 0, true);
    matrix.set(1, 1, true);
    matrix.set(0, 1, true);
    matrix.set(0, 2, true);
    matrix.set(2, 3, true);
    assertThat(matrix.sense(0b1000)).isEqualTo(0b0111);
    assertThat(matrix.sense(0b1100)).isEqualTo(0b1111);
    assertThat(matrix.sense(0)).isZero();
    assertThat(matrix.isGhost(3, 2)).isTrue();
    assertThat(matrix.isGhost(3, 0)).isFalse();

    matrix.set(1, 1, false);
    assertThat(matrix.sense(0b1000)).isEqualTo(0b0001);
  }

  @Test
  void aRestoredMatrixReadsTheSame() {
    matrix.set(2, 3, true);
    SwitchMatrix restored = new SwitchMatrix(4, 4);
    State.restore(restored, State.save(matrix));
    assertThat(restored.sense(0b0100)).isEqualTo(0b1000);
  }

  @Test
  void knowsEachSwitchAndOpensThemAll() {
    SwitchMatrix two = new SwitchMatrix(2, 2);
    two.set(1, 1, true);
    assertThat(two.isClosed(1, 1)).isTrue();
    assertThat(two.isClosed(1, 0)).isFalse();
    two.openAll();
    assertThat(two.isClosed(1, 1)).isFalse();
  }
}
