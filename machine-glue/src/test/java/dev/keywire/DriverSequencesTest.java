package dev.keywire;

import static dev.keywire.Driver.MS;
import static dev.keywire.Driver.SECOND;
import static dev.keywire.Driver.US;
import static dev.keywire.keyboard.Key.ARROW_UP;
import static dev.keywire.keyboard.Key.KEY_A;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.KeyboardModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What real drivers do and rely on: one test for each row of the fact sheet's section 8. */
class DriverSequencesTest {
  /** 65,536 turns of a LOOP on a 4.77 MHz 8088, at the least. */
  private static final long XT_POLLING_LIMIT = 230 * MS;

  /** 65,535 polls at 1 µs each. */
  private static final long BOCHS_LIMIT = 65 * MS;

  @ParameterizedTest
  @CsvSource({
    "MODEL_F_XT,AUTHENTIC",
    "MODEL_M,FAST",
    "ZILOG_Z8602,FAST",
    "NATIONAL_COP8,FAST",
  })
  void xtBiosStart(KeyboardModel keyboard, Timing timing) {
    Driver xt = Driver.booted(machine(Machine.XT).keyboard(keyboard).timing(timing));
    xt.keywire.writePort(0x61, 0x08);
    xt.pause(20 * MS);
    xt.keywire.writePort(0x61, 0xC8);
    xt.keywire.writePort(0x61, 0x48);
    assertThat(xt.read(XT_POLLING_LIMIT)).isEqualTo(0xAA);
    xt.pause(XT_POLLING_LIMIT);
    assertThat(xt.keywire.readPort(0x60)).as("no stuck key").isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "AT,MODEL_M,AB 41",
    "AT,MODEL_F_AT,''",
    "AT,ZILOG_Z8602,AB 41",
    "AT,ELAN_EM83053,AB 41",
    "AT,NATIONAL_COP8,AB 41",
    "PS2,MODEL_M,AB 41",
    "AMI,MODEL_M,AB 41"
  })
  void atBiosStart(Machine machine, KeyboardModel keyboard, String id) {
    Driver at = new Driver(machine(machine).keyboard(keyboard).noMouse());
    at.command(0xAA);
    assertThat(at.hasByte()).as("a byte here would be thrown away").isFalse();
    assertThat(at.read(1200 * MS)).isEqualTo(0x55);
    assertThat(at.ask(0xC0) & 0x20).as("no factory jumper").isEqualTo(0x20);
    at.command(0x60, 0x5D);
    at.pause(3 * SECOND); // The memory test.

    at.command(0x60, 0x4D);
    at.command(0xAD);
    assertThat(at.ask(0xE0) & 1).as("or error 304").isZero();
    at.write(0x60, 0xFF);
    assertThat(at.hasByte()).as("a byte here would be thrown away").isFalse();
    assertThat(at.read(25 * MS)).isEqualTo(0xFA);
    assertThat(at.await(SECOND, () -> at.irq1)).isTrue();
    assertThat(at.read(0)).isEqualTo(0xAA);
    at.command(0xAE);
    assertThat(at.readAll()).as("no stuck key").isEmpty();

    at.command(0x60, 0x45);
    at.command(0xD1, 0xDD);
    at.write(0x60, 0xF2);
    long asked = at.keywire.now();
    assertThat(at.read(25 * MS)).isEqualTo(0xFA);
    if (!id.isEmpty()) {
      assertThat(String.format("%02X %02X", at.read(25 * MS), at.read(25 * MS))).isEqualTo(id);
      assertThat(at.keywire.now() - asked).isLessThan(25 * MS);
    }
    assertThat(at.readAll()).isEmpty();
    assertThat(at.heard).contains("a20 false");
  }

  @ParameterizedTest
  @EnumSource(names = {"AT", "PS2", "AMI"})
  void atBiosInterruptHandler(Machine machine) {
    Driver at = Driver.booted(machine);
    at.keywire.keyDown(ARROW_UP);
    assertThat(serveAsTheAtBios(at, 50 * MS)).isEqualTo(0xE0);
    assertThat(serveAsTheAtBios(at, 10 * MS)).isEqualTo(0x48);
    for (int value : new int[] {0xED, 0x04}) {
      at.write(0x60, value);
      assertThat(serveAsTheAtBios(at, 10 * MS)).isEqualTo(0xFA);
    }
    assertThat(at.heard).containsOnlyOnce("leds 4");
  }

  @Test
  void atBiosSeesAnOverrunAsFf() {
    Driver at = Driver.booted(Machine.AT);
    for (int i = 0; i < 10; i++) {
      at.keywire.keyDown(KEY_A);
      at.keywire.keyUp(KEY_A);
    }
    at.pause(SECOND);
    assertThat(at.readAll()).startsWith("1E 9E 1E").endsWith("FF");
  }

  @Test
  void keybOnTheAtAndOnTheXt() {
    Driver at = Driver.booted(Machine.AT);
    at.keywire.keyDown(KEY_A);
    assertThat(serveAsTheAtBios(at, 50 * MS)).isEqualTo(0x1E);

    Driver xt = Driver.booted(Machine.XT);
    xt.keywire.keyDown(KEY_A);
    xt.keywire.keyUp(KEY_A);
    for (int expected : new int[] {0x1E, 0x9E}) {
      assertThat(xt.await(50 * MS, () -> xt.irq1)).isTrue();
      assertThat(xt.keywire.readPort(0x60)).isEqualTo(expected);
      int portB = xt.keywire.readPort(0x61);
      xt.keywire.writePort(0x61, portB | 0x80);
      xt.keywire.writePort(0x61, portB);
    }
  }

  @ParameterizedTest
  @CsvSource({"PS2,AUTHENTIC", "PS2,FAST", "AMI,AUTHENTIC"})
  void seaBios(Machine machine, Timing timing) {
    Driver pc = startAsSeaBios(machine(machine).timing(timing));
    assertThat(sendAsSeaBios(pc, SECOND, 0xFF)).isEqualTo(0xFA);
    assertThat(pc.read(4 * SECOND)).isEqualTo(0xAA);
    pc.command(0x60, 0x30);
    for (int[] command : new int[][] {{0xF5}, {0xF0, 0x02}}) {
      assertThat(sendAsSeaBios(pc, 200 * MS, command)).isEqualTo(0xFA);
      pc.command(0x60, 0x30);
    }
    pc.command(0x60, 0x70);
    pc.command(0x60, 0x60);
    pc.write(0x60, 0xF4);
    assertThat(pc.read(200 * MS)).isEqualTo(0xFA);
    pc.command(0x60, 0x61);

    pc.keywire.keyDown(KEY_A);
    assertThat(pc.await(50 * MS, () -> pc.irq1)).isTrue();
    assertThat(pc.status() & 0x21).isEqualTo(0x01);
    assertThat(pc.keywire.readPort(0x60)).isEqualTo(0x1E);
    pc.command(0xAE);
  }

  @Test
  void seaBiosSelectsPcModeOnTheIbmAtAndGetsNoAnswer() {
    Driver at = startAsSeaBios(machine(Machine.AT));
    at.command(0x60, 0x30);
    at.command(0x60, 0x20);
    assertThat(at.send(0xFF)).doesNotContain("FA");
  }

  @Test
  void bochsBiosWithFastTiming() {
    Driver pc = new Driver(machine(Machine.PS2).timing(Timing.FAST));
    pc.pause(100 * MS);
    pc.command(0xAA);
    assertThat(pc.read(BOCHS_LIMIT)).isEqualTo(0x55);
    assertThat(pc.ask(0xAB)).isZero();
    pc.command(0xAE);
    pc.command(0xA8);
    pc.write(0x60, 0xFF);
    assertThat(pc.read(BOCHS_LIMIT)).isEqualTo(0xFA);
    assertThat(pc.read(BOCHS_LIMIT)).isEqualTo(0xAA);
    pc.write(0x60, 0xF5);
    assertThat(pc.read(BOCHS_LIMIT)).isEqualTo(0xFA);
    pc.command(0x60, 0x61);
    pc.write(0x60, 0xF4);
    assertThat(pc.read(BOCHS_LIMIT)).isEqualTo(0xFA);

    pc.keywire.keyDown(KEY_A);
    assertThat(pc.await(50 * MS, () -> pc.irq1)).isTrue();
    pc.keywire.writePort(0x64, 0xAD);
    assertThat(pc.keywire.readPort(0x60)).isEqualTo(0x1E);
    pc.command(0xAE);
    pc.keywire.keyUp(KEY_A);
    assertThat(pc.readAll()).isEqualTo("9E");
  }

  @Test
  void bochsBiosGivesUpOnTheAuthenticSelfTest() {
    Driver pc = new Driver(machine(Machine.PS2));
    pc.command(0xAA);
    assertThat(pc.await(2 * BOCHS_LIMIT, pc::hasByte)).isFalse();
  }

  @ParameterizedTest
  @EnumSource(names = {"PS2", "AMI"})
  void linuxI8042(Machine machine) {
    Driver pc = Driver.booted(machine);
    int commandByte = pc.ask(0x20);
    assertThat(commandByte & 0x40).as("translation, as the BIOS left it").isEqualTo(0x40);
    assertThat(pc.status() & 0x10).as("or it warns of the key lock").isEqualTo(0x10);
    pc.command(0x60, (commandByte | 0x10) & ~0x03);
    assertThat(pc.ask(0xD3, 0x5A)).isEqualTo(0x5A);
    assertThat(pc.status() & 0x20).isEqualTo(0x20);
    pc.command(0xA7);
    assertThat(pc.ask(0x20) & 0x20).isEqualTo(0x20);
    pc.command(0xA8);
    assertThat(pc.ask(0x20) & 0x20).isZero();
    pc.command(0x60, (commandByte | 0x12) & ~0x01);
    pc.command(0xD3, 0xA5);
    assertThat(pc.await(250 * MS, () -> pc.irq12)).isTrue();
    assertThat(pc.read(0)).isEqualTo(0xA5);
  }

  @Test
  void linuxI8042FindsNoAuxPortOnTheAt() {
    Driver at = Driver.booted(Machine.AT);
    at.command(0xD3, 0x5A);
    assertThat(at.readAll()).as("the keyboard's answer to a stray byte").isEqualTo("FE");
    at.command(0xA9);
    assertThat(at.readAll()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"MODEL_M", "ZILOG_Z8602", "ELAN_EM83053", "NATIONAL_COP8"})
  void linuxAtkbd(KeyboardModel keyboard) {
    Driver pc = Driver.booted(machine(Machine.PS2).keyboard(keyboard));
    pc.command(0x60, 0x07);
    assertThat(pc.send(0xFF)).isEqualTo("FA");
    assertThat(pc.read(4 * SECOND)).isEqualTo(0xAA);
    assertThat(pc.send(0xF2)).isEqualTo("FA AB 83");
    assertThat(pc.send(0xF0, 0x03, 0xF0, 0x00)).isEqualTo("FA FA FA FA 03");
    assertThat(pc.send(0xFA, 0xED, 0x00, 0xF3, 0x00, 0xF4)).isEqualTo("FA FA FA FA FA FA");
    assertThat(pc.tap(ARROW_UP)).isEqualTo("63 F0 63");

    pc.keywire.workbench().keyboardFaults().unplug();
    pc.keywire.workbench().keyboardFaults().plugIn();
    assertThat(pc.read(2500 * MS)).as("which makes it probe again").isEqualTo(0xAA);
  }

  @Test
  void linuxAtkbdFallsBackOnTheLightsWhenThereIsNoId() {
    Driver pc = Driver.booted(machine(Machine.AT).keyboard(KeyboardModel.MODEL_F_AT));
    assertThat(pc.send(0xF2)).isEqualTo("FA");
    assertThat(pc.send(0xED, 0x00)).isEqualTo("FA FA");
  }

  @ParameterizedTest
  @EnumSource(names = {"AT", "PS2", "AMI"})
  void turboPascalReadsEachByteTwice(Machine machine) {
    Driver pc = Driver.booted(machine);
    pc.keywire.keyDown(ARROW_UP);
    pc.pause(50 * MS);
    for (int expected : new int[] {0xE0, 0x48}) {
      assertThat(pc.read(10 * MS)).isEqualTo(expected);
      pc.pause(660 * US);
      assertThat(pc.keywire.readPort(0x60)).isEqualTo(expected);
    }
  }

  private static Keywire.Builder machine(Machine machine) {
    return Keywire.builder().machine(machine);
  }

  /** It never tests OBF, so the byte must survive AD. */
  private static int serveAsTheAtBios(Driver at, long limit) {
    assertThat(at.await(limit, () -> at.irq1)).isTrue();
    at.command(0xAD);
    int value = at.keywire.readPort(0x60);
    at.command(0xAE);
    return value;
  }

  private static Driver startAsSeaBios(Keywire.Builder builder) {
    Driver pc = new Driver(builder);
    pc.pause(SECOND);
    pc.command(0xAD);
    pc.command(0xA7);
    assertThat(pc.readAll()).isEmpty();
    pc.command(0xAA);
    assertThat(pc.read(500 * MS)).isEqualTo(0x55);
    assertThat(pc.ask(0xAB)).isZero();
    return pc;
  }

  /** Returns the answer to the last byte. */
  private static int sendAsSeaBios(Driver pc, long limit, int... values) {
    pc.command(0x60, 0x30);
    pc.command(0x60, 0x20);
    int answer = 0xFA;
    for (int value : values) {
      assertThat(answer).isEqualTo(0xFA);
      pc.write(0x60, value);
      answer = pc.read(limit);
    }
    return answer;
  }
}
