package dev.keywire.blink.machine;

import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.blink.ComaRule;
import dev.keywire.bus.Scheduler;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counters' ranges are the Developers' Notes', and their phases those that OZ counts on. */
class RealTimeClockTest {
  private static final int COM = 0xB0;
  private static final int INT = 0xB1;
  private static final int TACK = 0xB4;
  private static final int TMK = 0xB5;

  private final Rig rig = new Rig(ComaRule.BOTH_LINES);
  private final Blink blink = rig.blink;

  private List<Integer> counters() {
    return IntStream.rangeClosed(0xD0, 0xD4).mapToObj(blink::readPort).toList();
  }

  private void pulseRestim() {
    blink.writePort(COM, 0x10);
    blink.writePort(COM, 0x00);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 4, 0, 0, 0, 0, 0",
    "0, 639, 127, 0, 0, 0, 0",
    "0, 640, 128, 1, 0, 0, 0",
    "0, 999, 199, 1, 0, 0, 0",
    "0, 1000, 0, 1, 0, 0, 0",
    "0, 59639, 127, 59, 0, 0, 0",
    "0, 59640, 128, 0, 1, 0, 0",
    "256, 0, 0, 0, 0, 1, 0",
    "65793, 0, 0, 0, 1, 1, 1",
    "2097151, 0, 0, 0, 255, 255, 31",
    "2097152, 0, 0, 0, 0, 0, 0"
  })
  void countsFromTheLastReset(
      long minutes, int more, int tim0, int tim1, int tim2, int tim3, int tim4) {
    rig.pass(millis(5003));
    pulseRestim();
    rig.pass(minutes * 60 * SECOND + millis(more));
    assertThat(counters()).containsExactly(tim0, tim1, tim2, tim3, tim4);
  }

  @ParameterizedTest
  @CsvSource({"0x01, 10, 10, 2, 0", "0x02, 640, 1000, 128, 1", "0x04, 31640, 60000, 128, 32"})
  void eachEventComesAtItsCount(int event, int first, int period, int tim0, int tim1) {
    blink.writePort(TMK, event);
    blink.writePort(INT, 0x03);
    rig.pass(millis(3));
    pulseRestim();
    rig.pass(millis(first));
    assertThat(counters()).startsWith(tim0, tim1);
    blink.writePort(TACK, event);
    rig.pass(millis(period));
    assertThat(rig.take("rises"))
        .containsExactly((3 + first) + "000 INT rises", (3 + first + period) + "000 INT rises");
  }

  @Test
  void restimHoldsTheClockAtZeroUntilItIsCleared() {
    rig.pass(100 * SECOND);
    blink.writePort(TMK, 0x07);
    blink.writePort(INT, 0x03);
    blink.writePort(COM, 0x10);
    assertThat(rig.scheduler.nextEventTime()).isEqualTo(Scheduler.NEVER);
    rig.pass(100 * SECOND);
    assertThat(counters()).containsOnly(0);
    blink.writePort(COM, 0x00);
    assertThat(rig.take()).isEmpty();
    rig.pass(millis(7));
    blink.writePort(COM, 0x04);
    rig.pass(millis(3));
    assertThat(rig.take()).containsExactly("200010000 INT rises");
  }
}
