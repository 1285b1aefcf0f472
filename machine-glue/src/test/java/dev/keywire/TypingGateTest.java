package dev.keywire;

import static dev.keywire.Driver.MS;
import static dev.keywire.Driver.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.Key;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What typed text waits for. The addresses are those of IBM's BIOS listings. */
class TypingGateTest {
  private final Driver pc = new Driver(Keywire.builder().start(Start.BOOTED));

  private static ByteBuffer memoryOf(Driver driver) {
    return ByteBuffer.wrap(driver.memory).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A buffer that a program has moved, with IBM's own INT 9. */
  private void fillBuffer() {
    memoryOf(pc).putShort(0x480, (short) 0x180).putShort(0x482, (short) 0x280);
    memoryOf(pc).putShort(0x41A, (short) 0x1F0).putShort(0x41C, (short) 0x1EE);
    memoryOf(pc).putShort(0x26, (short) 0xF000);
    pc.keywire.type("ab", Layout.US);
  }

  @Test
  void aSlowProgramIsWaitedForHoweverLong() {
    fillBuffer();
    assertThat(pc.await(60 * SECOND, pc::hasByte)).isFalse();
    assertThat(pc.keywire.isReadyForKeys()).isFalse();

    memoryOf(pc).putShort(0x41A, (short) 0x200);

    assertThat(pc.readAll()).isEqualTo("1E 9E 30 B0");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aProgramThatWatchesTheKeysItselfIsWaitedForOnceForFiveSeconds(boolean hooksInt9) {
    fillBuffer();
    assertThat(pc.await(SECOND, pc::hasByte)).isFalse();
    if (hooksInt9) {
      memoryOf(pc).putShort(0x26, (short) 0x1234);
    } else {
      pc.keywire.readPort(0x60);
    }
    pc.keywire.restore(pc.keywire.save());

    assertThat(pc.await(3990 * MS, pc::hasByte)).isFalse();
    assertThat(pc.readAll()).isEqualTo("1E 9E 30 B0");
  }

  @Test
  void aBufferThatProtectedModeHasLeftFullIsNotWaitedFor() {
    fillBuffer();
    pc.protectedMode = true;

    assertThat(pc.readAll()).isEqualTo("1E 9E 30 B0");
  }

  @Test
  void aChordGoesAheadOfWaitingText() {
    fillBuffer();
    pc.pause(SECOND);

    pc.keywire.inbox().tap(Key.CONTROL_LEFT, Key.ALT_LEFT, Key.DELETE);

    assertThat(pc.readAll()).isEqualTo("1D 38 E0 53 E0 D3 B8 9D");
    assertThat(pc.keywire.isTyping()).isTrue();
  }

  @Test
  void aHostThatPastesByKeysIsHeldToWhatTheBiosHasRoomFor() {
    int keystrokes = 0;
    for (; keystrokes < 100 && pc.keywire.isReadyForKeys(); keystrokes++) {
      pc.keywire.tap(Key.KEY_A);
    }

    assertThat(keystrokes).isBetween(2, 4);
    pc.readAll();
    assertThat(pc.keywire.isReadyForKeys()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"AT", "PS2", "AMI", "SUPERIO"})
  void textThatIsTypedAtPowerOnComesAfterTheBiosIsDone(Machine machine) {
    Driver cold = new Driver(Keywire.builder().machine(machine));
    cold.keywire.type("ab", Layout.US);

    setUpAsABios(cold);

    assertThat(cold.readAll()).isEqualTo("1E 9E 30 B0");
  }

  @Test
  void soDoesTextThatIsTypedAfterAReset() {
    Driver warm = new Driver(Keywire.builder().machine(Machine.SUPERIO));
    warm.pause(60 * SECOND);
    warm.command(0xFE);
    warm.pause(MS);
    warm.keywire.type("ab", Layout.US);

    setUpAsABios(warm);

    assertThat(warm.readAll()).isEqualTo("1E 9E 30 B0");
  }

  @Test
  void aBootMenuIsWaitedFor() {
    Driver cold = new Driver(Keywire.builder().machine(Machine.SUPERIO));
    memoryOf(cold).putShort(0x41A, (short) 0x1E).putShort(0x41C, (short) 0x1E);
    cold.keywire.type("a", Layout.US);
    setUpAsABios(cold);
    assertThat(cold.await(3 * SECOND, cold::hasByte)).isFalse();

    memoryOf(cold).put(0x7C00, (byte) 0xEB);

    assertThat(cold.readAll()).isEqualTo("1E 9E");
  }

  @Test
  void aBiosThatNeverComesIsWaitedForTwoSeconds() {
    Driver bare = new Driver(Keywire.builder().machine(Machine.SUPERIO));
    assertThat(bare.tap(Key.KEY_B)).as("the user's keys do not wait").isEqualTo("30 B0");
    bare.keywire.type("a", Layout.US);

    assertThat(bare.read(6 * SECOND)).isEqualTo(0x1E);
    assertThat(bare.keywire.now()).isBetween(2 * SECOND, 2020 * MS);
  }

  @Test
  void onceTheBootIsOverACommandDelaysNoText() {
    Driver booted = Driver.booted(Machine.AT);
    booted.write(0x60, 0xF4);
    assertThat(booted.read(SECOND)).isEqualTo(0xFA);

    booted.keywire.type("a", Layout.US);

    assertThat(booted.read(10 * MS)).isEqualTo(0x1E);
  }

  @Test
  void aGuestThatTurnsThePortOnOnlyToPollGetsItsText() {
    Driver polling = new Driver(Keywire.builder().start(Start.SELF_TESTED));
    polling.keywire.type("a", Layout.US);

    for (int round = 0; round < 20 && !polling.hasByte(); round++) {
      polling.command(0xAE);
      polling.pause(2 * MS);
      polling.command(0xAD);
      polling.pause(8 * MS);
    }

    assertThat(polling.read(0)).isEqualTo(0x1C);
  }

  /** It throws away whatever comes, and takes 30 ms over each step. */
  private static void setUpAsABios(Driver pc) {
    pc.pause(SECOND);
    pc.keywire.readPort(0x60);
    assertThat(pc.ask(0xAA)).isEqualTo(0x55);
    int mouseOff = pc.keywire.configuration().machine().hasMousePort() ? 0x20 : 0;
    pc.command(0x60, mouseOff);
    for (int command : new int[] {0xFF, 0xF5, 0xF4}) {
      while (pc.await(30 * MS, pc::hasByte)) {
        pc.read(0);
      }
      pc.write(0x60, command);
      assertThat(pc.read(SECOND)).isEqualTo(0xFA);
      if (command == 0xFF) {
        assertThat(pc.read(SECOND)).isEqualTo(0xAA);
      }
    }
    pc.command(0x60, 0x41 | mouseOff);
  }
}
