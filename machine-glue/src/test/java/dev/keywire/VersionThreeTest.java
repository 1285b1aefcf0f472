package dev.keywire;

import static dev.keywire.Driver.SECOND;
import static dev.keywire.Driver.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import dev.keywire.keyboard.Key;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Snapshots of format version 3, which added what typing waits for and a mouse's long moves. */
class VersionThreeTest {
  private final Driver pc = new Driver(Keywire.builder().machine(Machine.SUPERIO));

  private void restore(String name) throws IOException {
    pc.keywire.restore(
        Resources.toByteArray(Resources.getResource(getClass(), "version-3/" + name + ".kws")));
  }

  /** Saved a second after power-on, with "ab" to be typed. */
  @Test
  void textGoesOnWaitingForABios() throws IOException {
    restore("booting");

    assertThat(pc.await(SECOND, pc::hasByte)).isFalse();
    assertThat(pc.await(2 * SECOND, pc::hasByte)).isTrue();
    assertThat(pc.readAll()).isEqualTo("1E 9E 30 B0");
  }

  /** Saved as the left button was let go, after a move of 300 counts to the right. */
  @Test
  void aDragGoesOn() throws IOException {
    restore("drag");

    assertThat(pc.readAll()).isEqualTo("09 FF 00 08 2D 00");
  }

  @Test
  void superioTakesOverAPs2AtAnyInstantOfAKeystroke() {
    Driver old = new Driver(Keywire.builder().machine(Machine.PS2).start(Start.BOOTED));
    old.keywire.tap(Key.ARROW_UP);
    StringBuilder read = new StringBuilder();
    while (old.keywire.nextEventTime() != Keywire.NEVER) {
      old.pause(230 * US);
      pc.keywire.restore(old.keywire.save());
      assertThat(read + pc.readAll()).isEqualToIgnoringWhitespace("E0 48 E0 C8");
      read.append(old.hasByte() ? "%02X".formatted(old.read(0)) : "");
    }
  }

  @Test
  void ps2DoesNotTakeOverSuperio() {
    Keywire ps2 = Keywire.builder().machine(Machine.PS2).build();

    assertThatThrownBy(() -> ps2.restore(pc.keywire.save()))
        .hasMessageContaining("another machine");
  }
}
