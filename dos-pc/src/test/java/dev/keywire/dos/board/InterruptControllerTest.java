package dev.keywire.dos.board;

import static dev.keywire.dos.board.InterruptController.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The operating modes of Intel's 8259A datasheet. */
class InterruptControllerTest {
  private final InterruptController chip = new InterruptController();

  @BeforeEach
  void initialiseAsAnXtDoes() {
    chip.write(0, 0x13);
    chip.write(1, 0x08);
    chip.write(1, 0x09);
  }

  @Test
  void aLineInServiceHoldsBackItselfAndLowerOnesUntilItsEnd() {
    raise(3, 1);
    assertThat(take()).isEqualTo(0x09);
    raise(1);
    assertThat(chip.pendingLine()).isEqualTo(NONE);
    raise(0);
    assertThat(take()).isEqualTo(0x08);
    chip.write(0, 0x20);
    assertThat(chip.pendingLine()).isEqualTo(NONE);
    chip.write(0, 0x61);
    assertThat(take()).isEqualTo(0x09);
  }

  @Test
  void aRequestNeedsAnEdgeAndLastsOnlyWhileItsLineIsHigh() {
    raise(1);
    take();
    chip.write(0, 0x20);
    chip.setLine(1, true);
    assertThat(chip.pendingLine()).isEqualTo(NONE);
    raise(1);
    chip.setLine(1, false);
    assertThat(chip.pendingLine()).isEqualTo(NONE);
  }

  @Test
  void aMaskedRequestWaits() {
    chip.write(1, 0x02);
    raise(1);
    assertThat(chip.pendingLine()).isEqualTo(NONE);
    assertThat(chip.read(1)).isEqualTo(0x02);
    chip.write(1, 0x00);
    assertThat(chip.pendingLine()).isEqualTo(1);
  }

  @Test
  void itsRegistersCanBeReadAndPolled() {
    raise(2, 5);
    chip.write(0, 0x0C);
    assertThat(chip.read(0)).isEqualTo(0x82);
    assertThat(chip.read(0)).isEqualTo(0x20);
    chip.write(0, 0x0B);
    assertThat(chip.read(0)).isEqualTo(0x04);
  }

  @Test
  void prioritiesRotate() {
    chip.write(0, 0xC0);
    raise(0, 1);
    assertThat(take()).isEqualTo(0x09);
    chip.write(0, 0xA0);
    raise(1);
    assertThat(take()).isEqualTo(0x08);
  }

  @Test
  void theSpecialMaskLetsLowerLinesIn() {
    raise(1, 4);
    take();
    chip.write(1, 0x02);
    chip.write(0, 0x68);
    assertThat(chip.pendingLine()).isEqualTo(4);
  }

  @Test
  void anAutomaticEndLeavesNothingInService() {
    chip.write(0, 0x13);
    chip.write(1, 0x50);
    chip.write(1, 0x03);
    raise(1, 4);
    assertThat(take()).isEqualTo(0x51);
    assertThat(take()).isEqualTo(0x54);
  }

  private void raise(int... lines) {
    for (int line : lines) {
      chip.setLine(line, false);
      chip.setLine(line, true);
    }
  }

  private int take() {
    return chip.acknowledge(chip.pendingLine());
  }
}
