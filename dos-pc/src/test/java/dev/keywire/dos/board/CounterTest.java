package dev.keywire.dos.board;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The six modes of Intel's 8253. Tick 0 is the clock that loads the count. */
class CounterTest {
  private final Counter counter = new Counter();

  @ParameterizedTest
  @CsvSource({
    "0, 4, ____------, 4",
    "1, 4, ____------, 4",
    "2, 4, ---_---_--, 4",
    "3, 4, --__--__--, 4",
    "3, 5, ---__---__, 5",
    "4, 4, ----_-----, 5",
    "5, 4, ----_-----, 5"
  })
  void theOutputHasTheModesShape(int mode, int count, String shape, long firstRise) {
    counter.setGate(false, 0);
    load(mode, count);
    counter.setGate(true, 0);

    StringBuilder levels = new StringBuilder();
    for (int tick = 0; tick < shape.length(); tick++) {
      levels.append(counter.output(tick) ? '-' : '_');
    }
    assertThat(levels).hasToString(shape);
    assertThat(counter.nextRise(0)).isEqualTo(firstRise);
  }

  @Test
  void aLatchedCountHoldsUntilBothBytesAreRead() {
    load(2, 0x1234);
    counter.control(0x00, 4);

    assertThat(readWord(0x100)).isEqualTo(0x1230);
    assertThat(readWord(0x100)).isEqualTo(0x1134);
  }

  @Test
  void aSquareWaveCountsDownInTwosAndZeroMeans65536() {
    load(3, 0);

    assertThat(readWord(1)).isEqualTo(0xFFFE);
    assertThat(counter.nextRise(1)).isEqualTo(65_536);
  }

  @Test
  void aLowGateSuspendsMode0() {
    load(0, 100);
    counter.setGate(false, 30);
    assertThat(counter.nextRise(40)).isEqualTo(Counter.NEVER);
    counter.setGate(true, 500);

    assertThat(readWord(510)).isEqualTo(60);
    assertThat(counter.nextRise(510)).isEqualTo(570);
  }

  @Test
  void oneByteOfTheCountCanBeUsedAlone() {
    counter.control(0x24, 0);
    counter.write(0x02, 0);

    assertThat(counter.read(1)).isEqualTo(0x01);
    assertThat(counter.nextRise(1)).isEqualTo(0x200);
  }

  private void load(int mode, int count) {
    counter.control(0x30 | mode << 1, 0);
    counter.write(count & 0xFF, 0);
    counter.write(count >> 8, 0);
  }

  private int readWord(long tick) {
    return counter.read(tick) | counter.read(tick) << 8;
  }
}
