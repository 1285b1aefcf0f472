package dev.keywire;

import static dev.keywire.Driver.MS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.peripherals.MouseModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Snapshots of format version 1, which every release must open. They are never made again.
 *
 * <p>Each was saved while "ab" was being typed, in the middle of the first frame, behind a
 * thermometer at -10.5 degrees. A mouse had just been moved 3 to the right.
 */
class VersionOneTest {
  private static final int FROM_MOUSE = 0x20;

  @ParameterizedTest
  @CsvSource({
    "XT, MODEL_F_XT,",
    "XT, NATIONAL_COP8,",
    "AT, MODEL_F_AT,",
    "AT, ZILOG_Z8602,",
    "PS2, MODEL_M, WHEEL",
    "AMI, ELAN_EM83053, FIVE_BUTTON"
  })
  void goesOnFromTheMiddleOfAFrame(Machine machine, KeyboardModel keyboard, MouseModel mouse)
      throws IOException {
    Keywire.Builder parts = Keywire.builder().machine(machine).keyboard(keyboard).thermometer(0);
    Driver pc = new Driver(mouse == null ? parts : parts.mouse(mouse));
    String file = "version-1/" + machine.id() + "-" + keyboard.id() + ".kws";
    pc.keywire.restore(Resources.toByteArray(Resources.getResource(getClass(), file)));

    List<Integer> keyBytes = new ArrayList<>();
    List<Integer> mouseBytes = new ArrayList<>();
    while (pc.await(200 * MS, pc::hasByte)) {
      (mouse != null && (pc.status() & FROM_MOUSE) != 0 ? mouseBytes : keyBytes).add(pc.read(0));
    }
    assertThat(keyBytes).containsExactly(0x1E, 0x9E, 0x30, 0xB0);
    assertThat(mouseBytes).isEqualTo(mouse == null ? List.of() : List.of(0x08, 3, 0));
    assertThat(pc.keywire.workbench().temperature()).isEqualTo(-10.5);
  }

  @Test
  void aHostThatHasSinceSetItsBoardKeepsItsSettings() throws IOException {
    Keywire.Builder parts = Keywire.builder().keyboard(KeyboardModel.MODEL_F_AT).thermometer(0);
    Driver pc = new Driver(parts.inputPort(InputPort.MONO_BOARD).start(Start.SELF_TESTED));

    pc.keywire.restore(
        Resources.toByteArray(Resources.getResource(getClass(), "version-1/at-model-f-at.kws")));

    assertThat(pc.keywire.now()).isEqualTo(1351420000L);
    assertThat(pc.readAll()).isEqualTo("1E 9E 30 B0");
    assertThat(pc.ask(0xC0)).isEqualTo(0xFF);
  }
}
