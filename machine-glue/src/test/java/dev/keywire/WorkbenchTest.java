package dev.keywire;

import static dev.keywire.Driver.MS;
import static dev.keywire.keyboard.Key.KEY_A;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.KeyboardModel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkbenchTest {
  private final Driver at = Driver.booted(Machine.AT);
  private final Workbench bench = at.keywire.workbench();

  @Test
  void lookingDisturbsNothing() {
    at.keywire.keyDown(KEY_A);
    at.keywire.keyUp(KEY_A);
    at.pause(100 * MS);
    byte[] before = at.keywire.save();
    assertThat(bench.peekPort(0x60)).isEqualTo(0x1E);
    assertThat(bench.peekPort(0x64)).isEqualTo(0x15);
    assertThat(bench.bufferedBytes()).isEqualTo(2);
    assertThat(bench.isScanning()).isTrue();
    assertThat(bench.usesXtFrames()).isFalse();
    ControllerView view = bench.controller().orElseThrow();
    assertThat(view.commandByte()).isEqualTo(0x45);
    assertThat(view.inputBuffer()).isEqualTo(0x45);
    assertThat(view.outputPort()).isEqualTo(0xDF);
    assertThat(view.isInPs2Mode()).isFalse();
    assertThat(at.keywire.save()).isEqualTo(before);
  }

  @Test
  void theKeyLockStopsKeys() {
    bench.setKeyLock(true);
    assertThat(at.tap(KEY_A)).isEmpty();
    assertThat(bench.controller().orElseThrow().isKeyLockOn()).isTrue();
    assertThat(bench.controller().orElseThrow().inputPort()).isEqualTo(at.ask(0xC0));
    bench.setKeyLock(false);
    assertThat(at.tap(KEY_A)).isEqualTo("1E 9E");
  }

  @Test
  void aTouchShorterThanAScanGoesUnseen() {
    bench.setContact(KEY_A, true);
    assertThat(bench.isClosed(KEY_A)).isTrue();
    at.pause(MS);
    bench.setContact(KEY_A, false);
    assertThat(bench.isClosed(KEY_A)).isFalse();
    assertThat(at.readAll()).isEmpty();
  }

  @Test
  void aProbeSeesTheFrameAndTheInterruptUntilItIsTakenOff() {
    StringBuilder bits = new StringBuilder();
    List<Boolean> irqs = new ArrayList<>();
    Probe probe =
        new Probe() {
          private boolean clockWasHigh;

          @Override
          public void lines(long time, Wire wire, boolean clock, boolean data) {
            if (clockWasHigh && !clock) {
              bits.append(data ? '1' : '0');
            }
            clockWasHigh = clock;
          }

          @Override
          public void irq(long time, int line, boolean raised) {
            irqs.add(raised);
          }
        };
    bench.attach(probe);
    at.keywire.keyDown(KEY_A);
    at.readAll();
    bench.detach(probe);
    at.keywire.keyUp(KEY_A);
    at.readAll();
    // Start, 1C lowest bit first, parity, stop, and the host's inhibit.
    assertThat(bits).hasToString("0" + "00111000" + "0" + "1" + "1");
    assertThat(irqs).containsExactly(false, true, false);
  }

  @Test
  void eachMachineHasItsOwnWires() {
    assertThat(bench.wires()).containsExactly(Wire.KEYBOARD);
    Keywire ps2 = Keywire.builder().machine(Machine.PS2).thermometer(0).build();
    assertThat(ps2.workbench().wires()).containsExactly(Wire.values());
    assertThat(ps2.workbench().controller().orElseThrow().isInPs2Mode()).isTrue();
  }

  @Test
  void aPartThatIsNotThereCannotBeWorked() {
    Workbench xt = Keywire.builder().machine(Machine.XT).build().workbench();
    assertThat(xt.controller()).isEmpty();
    assertThat(xt.usesXtFrames()).isTrue();
    assertThatIllegalStateException().isThrownBy(() -> xt.setKeyLock(true));
    assertThatIllegalStateException().isThrownBy(xt::mouseFaults);
    assertThatIllegalStateException().isThrownBy(xt::temperature);
    assertThatIllegalArgumentException().isThrownBy(() -> xt.setBounce(100 * MS + 1));
  }

  @Test
  void itShowsTheKeyboardsLightsGhostsAndSleep() {
    at.send(0xED, 0x05, 0xF5);
    assertThat(bench.leds()).isEqualTo(5);
    assertThat(bench.isScanning()).isFalse();
    assertThat(bench.isKeyboardHalted()).isFalse();
    assertThat(bench.controller().orElseThrow().isKeyLockOn()).isFalse();
    assertThat(benchOf(KeyboardModel.NATIONAL_COP8).isKeyboardHalted()).isTrue();

    Workbench elan = benchOf(KeyboardModel.ELAN_EM83053);
    List.of(Key.KEY_W, Key.KEY_E, Key.KEY_S).forEach(key -> elan.setContact(key, true));
    assertThat(elan.isGhost(Key.KEY_D)).isTrue();
    assertThat(elan.isGhost(Key.KEY_S)).isFalse();
  }

  @Test
  void aNewProbeHearsOfTheMousesInterrupt() {
    Driver ps2 = Driver.booted(Machine.PS2);
    ps2.command(0xD3, 0x5A);
    ps2.pause(MS);
    List<String> heard = new ArrayList<>();
    ps2.keywire
        .workbench()
        .attach(
            new Probe() {
              @Override
              public void irq(long time, int line, boolean raised) {
                heard.add(line + " " + raised);
              }
            });
    assertThat(heard).containsExactly("1 false", "12 true");
  }

  private static Workbench benchOf(KeyboardModel model) {
    return Driver.booted(Keywire.builder().keyboard(model)).keywire.workbench();
  }
}
