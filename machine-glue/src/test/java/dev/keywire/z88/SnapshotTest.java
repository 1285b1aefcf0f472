package dev.keywire.z88;

import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import dev.keywire.Keywire;
import dev.keywire.SnapshotException;
import dev.keywire.blink.ComaRule;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotTest {
  private static final int STEPS = 60;

  /** Mostly the keys that matter in a coma, so that a random run turns off and on. */
  private static final List<Z88Key> KEYS =
      List.of(
          SHIFT_LEFT,
          SHIFT_RIGHT,
          Z88Key.SQUARE,
          Z88Key.CAPS_LOCK,
          Z88Key.KEY_A,
          Z88Key.KEY_T,
          Z88Key.KEY_N);

  @Property(tries = 40, seed = "88")
  void aRunRestoredAtEveryStepEqualsAnUnbrokenOne(
      @ForAll long seed, @ForAll ComaRule rule, @ForAll boolean routine) {
    Z88.Builder builder = builder(rule, routine);
    Log unbroken = new Log(builder);
    Log restored = new Log(builder);
    for (int step = 0; step < STEPS; step++) {
      for (Log log : List.of(unbroken, restored)) {
        Random random = new Random(seed + 7919L * step);
        act(log, random, routine);
        log.pass(delay(random));
      }
      assertThat(restored.take()).isEqualTo(unbroken.take());
      assertThat(visible(restored.z88)).isEqualTo(visible(unbroken.z88));

      byte[] snapshot = restored.z88.save();
      restored = new Log(builder);
      restored.z88.restore(snapshot);
      restored.take();
    }
    assertThat(restored.z88.save()).isEqualTo(unbroken.z88.save());
  }

  @Property(tries = 40, seed = "88")
  void oneLongStepEqualsManyShortOnesAndNothingComesBeforeTheNextEvent(
      @ForAll long seed, @ForAll ComaRule rule, @ForAll boolean routine) {
    Log leaping = new Log(builder(rule, routine));
    Log stepping = new Log(builder(rule, routine));
    Random delays = new Random(seed);
    for (int step = 0; step < STEPS; step++) {
      act(leaping, new Random(seed + 7919L * step), routine);
      act(stepping, new Random(seed + 7919L * step), routine);
      leaping.pass(delay(delays));
      List<String> heard = new ArrayList<>(stepping.take());
      while (stepping.z88.nextEventTime() <= leaping.z88.now()) {
        stepping.z88.advanceTo(stepping.z88.nextEventTime() - 1);
        assertThat(stepping.take()).isEmpty();
        stepping.z88.advanceTo(stepping.z88.nextEventTime());
        heard.addAll(stepping.take());
      }
      stepping.z88.advanceTo(leaping.z88.now());
      assertThat(heard).isEqualTo(leaping.take());
    }
    assertThat(stepping.z88.save()).isEqualTo(leaping.z88.save());
  }

  private static Z88.Builder builder(ComaRule rule, boolean routine) {
    Z88.Builder builder = Z88.builder().comaRule(rule);
    return routine ? builder.scanRoutine() : builder;
  }

  private static long delay(Random random) {
    return random.nextLong(random.nextBoolean() ? millis(1) : millis(80));
  }

  private static void act(Log log, Random random, boolean routine) {
    Z88 z88 = log.z88;
    Z88Key key = KEYS.get(random.nextInt(KEYS.size()));
    switch (random.nextInt(routine ? 9 : 18)) {
      case 0 -> z88.keyDown(key);
      case 1 -> z88.keyUp(key);
      case 2 -> z88.releaseAll();
      case 3, 4 -> log.close(SHIFT_LEFT, SHIFT_RIGHT);
      case 5, 6 -> log.open(KEYS.toArray(Z88Key[]::new));
      case 7 -> z88.type("£L");
      case 8 -> z88.wake();
      case 9 -> z88.halt(random.nextBoolean() ? 0x3F : 0);
      case 10 -> z88.readPort(random.nextInt(256) << 8 | 0xB2);
      case 12 -> z88.setHostInterrupt(random.nextInt(3) == 0);
      case 13 -> z88.setFlapOpen(random.nextInt(3) == 0);
      case 11 -> z88.writePort(0xB1, 0x87);
      default -> z88.writePort(0xB0 + random.nextInt(7), random.nextInt(256));
    }
  }

  private static List<Object> visible(Z88 z88) {
    return List.of(
        z88.nextEventTime(),
        z88.readPort(0xB1),
        z88.readPort(0xB5),
        z88.readPort(0xD0),
        z88.addressLines(),
        z88.dataLines(0x00),
        z88.typedText());
  }

  /** Saved at 95.25 ms with "Z88 for £230" being typed. A released file is never made again. */
  @ParameterizedTest
  @ValueSource(strings = {"version-1.kws", "version-2.kws", "version-3.kws"})
  void readsEveryVersion(String file) throws IOException {
    Log log = restored(Z88.builder().scanRoutine(), file);
    assertThat(log.z88.now()).isEqualTo(95_250_000);
    assertThat(log.z88.typedText()).isEqualTo("Z8");
    log.pass(SECOND);
    assertThat(log.z88.typedText()).isEqualTo("Z88 for £230");
  }

  private Log restored(Z88.Builder parts, String file) throws IOException {
    Log log = new Log(parts);
    log.z88.restore(Resources.toByteArray(Resources.getResource(getClass(), file)));
    return log;
  }

  /** Saved at 10 s, with a MIN due at each whole minute. */
  @Test
  void aVersion1ClockKeepsItsMinutes() throws IOException {
    Log log = restored(Z88.builder(), "version-1-coma.kws");
    assertThat(log.z88.readPort(0xB5)).isZero();
    log.pass(51 * SECOND);
    log.z88.writePort(0xB4, 0x04);
    log.pass(100 * SECOND);
    assertThat(log.take("rises")).containsExactly("60000000 INT rises", "120000000 INT rises");
  }

  /** Each text is what the release made of that run, with no break in it. */
  @ParameterizedTest
  @CsvSource({"shifts-down, hello", "shifts-up, hello", "roll, then", "seen-once, hello"})
  void version1TextGoesOnWhereItWasPacedForAnotherRoutine(String moment, String text)
      throws IOException {
    Log log = restored(Z88.builder().scanRoutine(), "version-1-" + moment + ".kws");
    log.pass(SECOND);
    assertThat(log.z88.typedText()).isEqualTo(text);
  }

  @Test
  void aRestoreDrivesTheOutputsThatDiffer() {
    Log log = new Log(Z88.builder());
    log.z88.writePort(0xB0, 0x01);
    log.z88.halt(0x3F);
    byte[] inComa = log.z88.save();
    log.pass(millis(10));
    log.z88.wake();
    log.take();
    log.z88.restore(inComa);
    assertThat(log.take()).containsExactly("0 COMA by HOST", "0 clock stops");
  }

  @Test
  void aRefusedSnapshotChangesNothing() {
    Z88 z88 = Z88.builder().build();
    byte[] whole = z88.save();
    z88.halt(0x3F);
    for (byte[] bad :
        List.of(
            Arrays.copyOf(whole, whole.length - 20),
            Keywire.builder().build().save(),
            Z88.builder().scanRoutine().build().save(),
            Z88.builder().comaRule(ComaRule.ANY_LINE).build().save())) {
      assertThatThrownBy(() -> z88.restore(bad)).isInstanceOf(SnapshotException.class);
      assertThat(z88.cpuState()).isEqualTo(CpuState.COMA);
    }
  }

  @Test
  void aListenerMayNotSaveRestoreOrCycleThePower() {
    List<Consumer<Z88>> calls = List.of(Z88::save, z -> z.restore(new byte[0]), Z88::powerCycle);
    for (Consumer<Z88> call : calls) {
      Z88[] z88 = new Z88[1];
      Z88Listener meddler =
          new Z88Listener() {
            @Override
            public void keystroke(Z88Key key, char character) {
              call.accept(z88[0]);
            }
          };
      z88[0] = Z88.builder().scanRoutine().listener(meddler).build();
      z88[0].type("a");
      assertThatIllegalStateException().isThrownBy(() -> z88[0].advanceTo(SECOND));
    }
  }
}
