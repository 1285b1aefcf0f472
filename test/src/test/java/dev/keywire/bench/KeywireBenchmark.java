package dev.keywire.bench;

import static com.google.common.base.Preconditions.checkState;

import dev.keywire.Keywire;
import dev.keywire.Listener;
import dev.keywire.keyboard.Key;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** What the plugin costs its host: an AT and an Enhanced keyboard, set up as a BIOS leaves them. */
public class KeywireBenchmark extends Measured {
  private static final long MILLISECOND = 1_000_000;
  private static final long HOUR = 3_600_000 * MILLISECOND;

  /** Simulated time ends after 1.2 million hours, so a new machine is made before then. */
  private static final long LAST_HOUR = 1_000_000 * HOUR;

  private Keywire keywire;
  private long now;
  private int interrupts;

  @Setup
  public void boot() {
    keywire = Keywire.builder().listener(new InterruptCounter()).build();
    now = 0;
    keywire.writePort(0x64, 0xAA);
    checkState(readAfter(1000 * MILLISECOND) == 0x55);
    keywire.writePort(0x64, 0x60);
    readAfter(MILLISECOND);
    keywire.writePort(0x60, 0x45);
    checkState(readAfter(2000 * MILLISECOND) == 0xAA);
    readAfter(MILLISECOND);
  }

  @Benchmark
  public int statusRead() {
    keywire.advanceTo(now += 1000);
    return keywire.readPort(0x64);
  }

  /** Three frames on the wire, 1C F0 1C, and two bytes and two interrupts for the guest. */
  @Benchmark
  public int keystroke() {
    keywire.keyDown(Key.KEY_A);
    int make = readAfter(50 * MILLISECOND);
    keywire.keyUp(Key.KEY_A);
    int bytes = make << 8 | readAfter(50 * MILLISECOND);
    checkState(bytes == 0x1E9E, "the keystroke did not arrive");
    return interrupts;
  }

  @Benchmark
  public long idleHour() {
    if (now > LAST_HOUR) {
      boot();
    }
    keywire.advanceTo(now += HOUR);
    return keywire.nextEventTime();
  }

  private int readAfter(long nanos) {
    keywire.advanceTo(now += nanos);
    return keywire.readPort(0x60);
  }

  private final class InterruptCounter implements Listener {
    @Override
    public void irq(int line, boolean raised) {
      interrupts += raised ? 1 : 0;
    }
  }
}
