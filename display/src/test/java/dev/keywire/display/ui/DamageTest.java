package dev.keywire.display.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DamageTest {
  private static final Shape BACKGROUND = new Shape.Fill(new Box(0, 0, 900, 900), 0, 1);

  private static Shape square(int x, int colour) {
    return new Shape.Fill(new Box(x, 0, 10, 10), 0, colour);
  }

  @Test
  void anEqualPictureNeedsNoPainting() {
    assertThat(Damage.between(List.of(BACKGROUND, square(0, 2)), List.of(BACKGROUND, square(0, 2))))
        .isEmpty();
  }

  @Test
  void aShapeThatMovesDamagesWhereItWasAndWhereItIs() {
    assertThat(
            Damage.between(List.of(BACKGROUND, square(0, 2)), List.of(BACKGROUND, square(500, 2))))
        .containsExactlyInAnyOrder(new Box(0, 0, 10, 10), new Box(500, 0, 10, 10));
  }

  @Test
  void aChangeBetweenTwoOthersJoinsAllThree() {
    assertThat(Damage.between(List.of(), List.of(square(0, 2), square(60, 2), square(30, 2))))
        .containsExactly(new Box(0, 0, 70, 10));
  }
}
