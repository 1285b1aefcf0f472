package dev.keywire;

import static dev.keywire.Driver.MS;
import static dev.keywire.Driver.US;
import static dev.keywire.keyboard.Key.KEY_A;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** While a guest polls an idle machine the parts are left alone, which nobody must notice. */
class PollingTest {
  private final Driver at = Driver.booted(Machine.AT);
  private final Keywire keywire = at.keywire;

  @BeforeEach
  void pollAWhile() {
    for (int i = 0; i < 3; i++) {
      at.pause(100 * US);
      assertThat(at.status() & 3).isZero();
    }
  }

  @Test
  void aWriteShowsAtOnceAndIsTimedFromThePresent() {
    at.pause(500 * MS);
    long now = keywire.now();
    keywire.writePort(0x64, 0x20);
    assertThat(at.status() & 3).isEqualTo(2);
    assertThat(keywire.nextEventTime()).isBetween(now + 1, now + MS);
  }

  @Test
  void anEventShowsAtItsInstantAndNoSooner() {
    keywire.writePort(0x64, 0xAE);
    long due = keywire.nextEventTime();
    keywire.advanceTo(due - 2);
    keywire.advanceTo(due - 1);
    assertThat(at.status() & 2).isEqualTo(2);
    keywire.advanceTo(due);
    assertThat(at.status() & 2).isZero();
  }

  @Test
  void theInboxIsStillEmptied() {
    keywire.inbox().keyDown(KEY_A);
    assertThat(keywire.nextEventTime()).isEqualTo(keywire.now());
    at.pause(US);
    assertThat(keywire.workbench().isClosed(KEY_A)).isTrue();
  }

  @Test
  void timeStillNeverGoesBackAndHasAnEnd() {
    long now = keywire.now();
    keywire.advanceTo(now - 1);
    assertThat(keywire.now()).isEqualTo(now);
    assertThatIllegalArgumentException().isThrownBy(() -> keywire.advanceTo(1L << 62));
  }

  @Test
  void aSnapshotHoldsThePresentAndARestoreLeavesIt() {
    long then = keywire.now();
    byte[] snapshot = keywire.save();
    assertThat(new String(snapshot, US_ASCII)).contains("time.now=" + then + "\n");
    pollAWhile();
    keywire.restore(snapshot);
    assertThat(keywire.now()).isEqualTo(then);
  }

  @Test
  void aPinThatTheStatusMirrorsShowsAtOnce() {
    at.command(0xC2);
    pollAWhile();
    assertThat(at.status() & 0x80).isEqualTo(0x80);
    keywire.workbench().setKeyLock(true);
    assertThat(at.status() & 0x80).isZero();
  }
}
