package dev.keywire.dos.bios;

import dev.keywire.dos.cpu.Memory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The assembled half of the BIOS, whose source is in {@code src/main/asm/bios}, and its layout. */
final class Rom {
  static final int SEGMENT = 0xF000;
  static final int ORIGIN = 0xE000;

  /** The ROM opens with one trap for each vector. The traps after those are {@link Step}s. */
  static final int VECTORS = 256;

  static final int TRAP_SIZE = 4;

  /** Where an interrupt called by a service returns to. */
  static final int RESUME = ORIGIN + VECTORS * TRAP_SIZE;

  /** The table that INT 15h function C0h points at. */
  static final int CONFIGURATION = 0xE6F5;

  private static final int FIRST_READ_ONLY_ADDRESS = 0xC_0000;

  /** The work that the ROM leaves to Java, in the order of the numbers in {@code defines.inc}. */
  enum Step {
    RESUME,
    POWER_ON,
    BOOT,
    DELAY,
    DECODE_SCAN_CODE,
    READ_KEY,
    PEEK_KEY,
    OTHER_KEY_SERVICE,
    NOTE_PAUSE
  }

  private Rom() {}

  static void install(Memory memory, String name) {
    try (InputStream in = Objects.requireNonNull(Rom.class.getResourceAsStream(name), name)) {
      memory.burn(Memory.linear(SEGMENT, ORIGIN), in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    memory.protectFrom(FIRST_READ_ONLY_ADDRESS);
  }
}
