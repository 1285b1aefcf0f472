package dev.keywire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;

/** The loops that a guest's keyboard driver would use, on the public API. */
final class Driver implements Listener {
  static final long US = 1_000;
  static final long MS = 1_000 * US;
  static final long SECOND = 1_000 * MS;

  final Keywire keywire;
  final List<String> heard = new ArrayList<>();
  boolean irq1;
  boolean irq12;
  boolean ready = true;
  boolean protectedMode;
  final byte[] memory = new byte[32 << 10];

  Driver(Keywire.Builder builder) {
    keywire = builder.listener(this).build();
  }

  /** A machine through its self-tests, with translation and IRQ1 on and nothing to read. */
  static Driver booted(Keywire.Builder builder) {
    Driver driver = new Driver(builder);
    if (!driver.isXt()) {
      assertThat(driver.ask(0xAA)).isEqualTo(0x55);
      driver.command(0x60, driver.keywire.configuration().machine().hasMousePort() ? 0x47 : 0x45);
    }
    driver.pause(SECOND);
    driver.readAll();
    driver.heard.clear();
    return driver;
  }

  static Driver booted(Machine machine) {
    return booted(Keywire.builder().machine(machine));
  }

  @Override
  public void irq(int line, boolean raised) {
    if (line == 1) {
      irq1 = raised;
    } else {
      irq12 = raised;
    }
    heard.add("irq" + line + " " + raised);
  }

  @Override
  public void a20(boolean open) {
    heard.add("a20 " + open);
  }

  @Override
  public void reset(boolean asserted) {
    heard.add("reset " + asserted);
  }

  @Override
  public void leds(int lights) {
    heard.add("leds " + lights);
  }

  @Override
  public boolean readyForTyping() {
    return ready;
  }

  @Override
  public int readMemory(int address) {
    return memory[address];
  }

  @Override
  public boolean isInRealOrV86Mode() {
    return !protectedMode;
  }

  boolean isXt() {
    return keywire.configuration().machine() == Machine.XT;
  }

  int status() {
    return keywire.readPort(0x64);
  }

  boolean hasByte() {
    return isXt() ? irq1 : (status() & 1) != 0;
  }

  void pause(long nanos) {
    keywire.advanceTo(keywire.now() + nanos);
  }

  /** Runs until the condition holds or the limit has passed, and says which. */
  boolean await(long limit, BooleanSupplier condition) {
    long deadline = keywire.now() + limit;
    while (!condition.getAsBoolean() && keywire.now() < deadline) {
      keywire.advanceTo(Math.min(deadline, keywire.nextEventTime()));
    }
    return condition.getAsBoolean();
  }

  void write(int port, int value) {
    keywire.writePort(port, value);
    assertThat(await(SECOND, () -> (status() & 2) == 0)).as("the write was taken").isTrue();
  }

  void command(int code, int... parameters) {
    write(0x64, code);
    for (int parameter : parameters) {
      write(0x60, parameter);
    }
  }

  int ask(int code, int... parameters) {
    command(code, parameters);
    return read(SECOND);
  }

  int read(long limit) {
    assertThat(await(limit, this::hasByte)).as("a byte came within %d ms", limit / MS).isTrue();
    int value = keywire.readPort(0x60);
    if (isXt()) {
      keywire.writePort(0x61, 0xC8);
      keywire.writePort(0x61, 0x48);
    }
    return value;
  }

  /** Reads until nothing has come for 100 ms, and returns the bytes in hex. */
  String readAll() {
    StringJoiner bytes = new StringJoiner(" ");
    for (int count = 0; await(100 * MS, this::hasByte); count++) {
      assertThat(count)
          .as("the bytes so far, which should end on %s", keywire.configuration())
          .isLessThan(100_000);
      bytes.add(String.format("%02X", read(0)));
    }
    return bytes.toString();
  }

  /** Sends bytes to the keyboard one by one, and returns all that comes back. */
  String send(int... values) {
    StringJoiner answers = new StringJoiner(" ");
    for (int value : values) {
      write(0x60, value);
      answers.add(readAll());
    }
    return answers.toString();
  }

  String tap(Key key) {
    keywire.keyDown(key);
    keywire.keyUp(key);
    return readAll();
  }
}
