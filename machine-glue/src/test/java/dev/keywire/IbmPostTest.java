package dev.keywire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The keyboard's part in the POST of IBM's AT BIOS of 15 November 1985. That BIOS times out by
 * counting rounds of a loop, so its patience shrinks as the CPU gets faster.
 */
class IbmPostTest implements Listener {
  /** IN, TEST, a jump not taken and LOOP, on an 80286 with no wait states. */
  private static final int CLOCKS_PER_ROUND = 5 + 3 + 3 + 8;

  private static final int ROUNDS = 65_536;

  private final StringJoiner read = new StringJoiner(" ");
  private HostAdapter ports;
  private long hertz;
  private long clocks;
  private boolean irq;
  private boolean wasReset;
  private boolean a20 = true;

  @Override
  public void irq(int line, boolean raised) {
    irq = raised;
  }

  @Override
  public void reset(boolean asserted) {
    wasReset |= asserted;
  }

  @Override
  public void a20(boolean open) {
    a20 = open;
  }

  private void switchOn(int megahertz, Timing timing, boolean patient) {
    hertz = megahertz * 1_000_000L;
    Keywire keywire = Keywire.builder().timing(timing).listener(this).build();
    ports = new HostAdapter(keywire, HostClock.ofHertz(hertz), () -> clocks);
    if (patient) {
      ports.patient();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8, AUTHENTIC, false",
    "8, AUTHENTIC, true",
    "33, AUTHENTIC, true",
    "33, FAST, false"
  })
  void passes(int megahertz, Timing timing, boolean patient) {
    switchOn(megahertz, timing, patient);
    assertThat(ports.readPort(0x64) & 0x04).as("a cold start").isZero();

    assertThat(selfTest()).isTrue();
    take();
    ask(0xC0);
    command(0x60, 0x5D);
    resetProcessor();
    command(0x60, 0x4D);
    assertThat(loop(4 * 6, this::hasByte)).isTrue();
    command(0xAD);
    take();
    resetProcessor();
    resetProcessor();
    command(0xAD);
    ports.readPort(0x60);
    ask(0xE0);
    write(0x60, 0xFF);
    assertThat(awaitByte()).isTrue();
    take();
    assertThat(loop(10, this::isInterrupted)).isTrue();
    take();
    command(0xAE);
    delay(100);
    assertThat(hasByte()).as("a stuck key").isFalse();
    command(0x60, 0x45);
    command(0xD1, 0xDD);
    write(0x60, 0xF2);
    long deadline = clocks + 25 * hertz / 1000;
    for (int bytes = 0; bytes < 3 && loop(1, this::isInterrupted) && clocks < deadline; bytes++) {
      take();
    }

    assertThat(read).hasToString("55 BF AA 02 FA AA FA AB 41");
    assertThat(a20).isFalse();
  }

  @Test
  void at33MegahertzItGivesUpOnTheSelfTestWithoutPatience() {
    switchOn(33, Timing.AUTHENTIC, false);

    assertThat(selfTest()).isFalse();
  }

  private boolean selfTest() {
    command(0xAA);
    assertThat(hasByte()).as("a byte that would be thrown away").isFalse();
    return awaitByte();
  }

  /** Each comes after a spell of other tests. */
  private void resetProcessor() {
    delay(100);
    wasReset = false;
    ports.writePort(0x64, 0xFE);
    delay(1);
    assertThat(wasReset).isTrue();
    assertThat(ports.readPort(0x64) & 0x04).as("the system flag").isNotZero();
  }

  private void ask(int code) {
    command(code);
    assertThat(awaitByte()).isTrue();
    take();
  }

  private void command(int code, int... parameters) {
    write(0x64, code);
    for (int parameter : parameters) {
      write(0x60, parameter);
    }
  }

  private void write(int port, int value) {
    ports.writePort(port, value);
    assertThat(loop(1, () -> (ports.readPort(0x64) & 0x02) == 0)).isTrue();
  }

  private void take() {
    read.add("%02X".formatted(ports.readPort(0x60)));
  }

  private boolean awaitByte() {
    return loop(6, this::hasByte);
  }

  private boolean hasByte() {
    return (ports.readPort(0x64) & 0x01) != 0;
  }

  /** This wait looks at memory, so no bus cycle lengthens it. */
  private boolean isInterrupted() {
    ports.catchUp();
    return irq;
  }

  private boolean loop(int times, BooleanSupplier done) {
    for (int round = 0; round < times * ROUNDS; round++) {
      clocks += CLOCKS_PER_ROUND;
      if (done.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  private void delay(long millis) {
    clocks += millis * hertz / 1000;
    ports.catchUp();
  }
}
