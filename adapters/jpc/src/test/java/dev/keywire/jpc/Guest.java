package dev.keywire.jpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.fail;

import dev.keywire.Keywire;
import dev.keywire.Layout;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jpc.emulator.PC;
import org.jpc.emulator.memory.PhysicalAddressSpace;
import org.jpc.emulator.motherboard.IOPortHandler;
import org.jpc.j2se.Option;
import org.jpc.j2se.VirtualClock;

/** A JPC machine with Keywire, and the FreeDOS floppy from JPC's jar. Waits are in its time. */
final class Guest {
  static final String PROMPT = "A:\\>";

  private static final long PATIENCE_NANOS = 20_000_000_000L;
  private static final int TEXT_MEMORY = 0xB8000;

  static {
    // JPC reads its options once, as its classes load. Without this one it follows the wall clock.
    if (!Boolean.getBoolean("jpc.realTime")) {
      Option.parse(new String[] {"-deterministic"});
    }
    // JPC prints two lines at every HLT.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
  }

  final VirtualClock clock;
  final PC pc;
  final JpcKeyboard keyboard;
  final PhysicalAddressSpace memory;
  final IOPortHandler ports;

  Guest(Keywire.Builder parts, String... moreArguments) throws IOException {
    pc = newPc(moreArguments);
    clock = (VirtualClock) pc.getComponent(VirtualClock.class);
    keyboard = JpcKeyboard.plugInto(pc, parts);
    memory = (PhysicalAddressSpace) pc.getComponent(PhysicalAddressSpace.class);
    ports = (IOPortHandler) pc.getComponent(IOPortHandler.class);
    pc.start();
  }

  static PC newPc(String... moreArguments) throws IOException {
    Stream<String> floppy = Stream.of("-fda", "mem:resources/images/floppy.img", "-boot", "fda");
    return new PC(
        new VirtualClock(), Stream.concat(floppy, Stream.of(moreArguments)).toArray(String[]::new));
  }

  Guest boot() {
    awaitText(PROMPT);
    return this;
  }

  void type(String text) {
    keyboard.input().type(text, Layout.US);
  }

  void awaitText(String text) {
    await(text, () -> screen().contains(text));
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = clock.getEmulatedNanos() + PATIENCE_NANOS;
    while (!condition.getAsBoolean()) {
      if (clock.getEmulatedNanos() > deadline) {
        fail("Gave up waiting for %s. The screen:%n%s", what, screen());
      }
      long nextLook = clock.getEmulatedNanos() + 2_000_000;
      while (clock.getEmulatedNanos() < nextLook) {
        pc.execute();
      }
    }
  }

  void runFor(long millis) {
    long end = clock.getEmulatedNanos() + millis * 1_000_000;
    await("time to pass", () -> clock.getEmulatedNanos() >= end);
  }

  String screen() {
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < 80 * 25; cell++) {
      text.append((char) Math.max(' ', memory.getByte(TEXT_MEMORY + 2 * cell)));
      if (cell % 80 == 79) {
        text.append('\n');
      }
    }
    return text.toString();
  }

  byte[] save() throws IOException {
    ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
    pc.stop();
    pc.saveState(snapshot);
    pc.start();
    return snapshot.toByteArray();
  }

  void load(byte[] snapshot) throws IOException {
    pc.stop();
    pc.loadState(new ByteArrayInputStream(snapshot));
    pc.start();
  }
}
