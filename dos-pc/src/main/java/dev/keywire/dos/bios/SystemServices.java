package dev.keywire.dos.bios;

import static dev.keywire.dos.bios.DataArea.EQUIPMENT;
import static dev.keywire.dos.bios.DataArea.MEMORY_KIB;
import static dev.keywire.dos.bios.DataArea.MIDNIGHT_PASSED;
import static dev.keywire.dos.bios.DataArea.TICKS;

import dev.keywire.dos.cpu.Flags;
import dev.keywire.dos.cpu.Registers;
import dev.keywire.dos.service.Platform;

/** INT 11h, 12h, 15h and 1Ah: the equipment, the memory and the time. */
final class SystemServices {
  private static final int COLOUR_80_COLUMNS = 0x0020;
  private static final int NOT_SUPPORTED = 0x86;
  private static final int SECONDS_A_DAY = 86_400;
  private static final long SECOND = 1_000_000_000;

  private final Platform platform;
  private final Registers registers;
  private final DataArea data;
  private final boolean isXt;

  // The AT's clock starts at midnight on a fixed day, so that runs repeat. Its date stands still.
  private long clockOffsetSeconds;
  private int yearBcd = 0x1980;
  private int monthAndDayBcd = 0x0101;

  SystemServices(Platform platform, DataArea data, boolean isXt) {
    this.platform = platform;
    this.registers = platform.registers();
    this.data = data;
    this.isXt = isXt;
  }

  void initialise() {
    data.setWord(EQUIPMENT, COLOUR_80_COLUMNS);
    data.setWord(MEMORY_KIB, 640);
  }

  void serve(int vector) {
    switch (vector) {
      case 0x11 -> registers.setAx(data.getWord(EQUIPMENT));
      case 0x12 -> registers.setAx(data.getWord(MEMORY_KIB));
      case 0x15 -> miscellaneous();
      default -> time();
    }
  }

  /** Refusing with carry and 86h is part of this interface, and programs probe it that way. */
  private void miscellaneous() {
    setCarry(false);
    switch (registers.ah()) {
      case 0x4F -> setCarry(true); // Nobody has taken the scan code.
      case 0x80, 0x81, 0x82, 0x85, 0x90, 0x91 -> registers.setAh(0); // Hooks for multitaskers.
      case 0x87, 0x89 ->
          throw platform.unsupported(
              "protected mode (INT 15h function %02Xh)".formatted(registers.ah()));
      case 0x88 -> registers.setAx(isXt ? 0 : 64);
      case 0xC0 -> {
        registers.setEs(Rom.SEGMENT);
        registers.setBx(Rom.CONFIGURATION);
        registers.setAh(0);
      }
      default -> {
        registers.setAh(NOT_SUPPORTED);
        setCarry(true);
      }
    }
  }

  private void time() {
    switch (registers.ah()) {
      case 0x00 -> {
        registers.setDx(data.getWord(TICKS));
        registers.setCx(data.getWord(TICKS + 2));
        registers.setAl(data.get(MIDNIGHT_PASSED));
        data.set(MIDNIGHT_PASSED, 0);
      }
      case 0x01 -> {
        data.setWord(TICKS, registers.dx());
        data.setWord(TICKS + 2, registers.cx());
        data.set(MIDNIGHT_PASSED, 0);
      }
      default -> setCarry(isXt || !realTimeClock());
    }
  }

  private boolean realTimeClock() {
    long uptime = platform.now() / SECOND;
    switch (registers.ah()) {
      case 0x02 -> {
        int seconds = Math.floorMod(uptime + clockOffsetSeconds, SECONDS_A_DAY);
        registers.setCx(toBcd(seconds / 3600) << 8 | toBcd(seconds / 60 % 60));
        registers.setDx(toBcd(seconds % 60) << 8);
      }
      case 0x03 -> {
        long minutes = fromBcd(registers.ch()) * 60L + fromBcd(registers.cl());
        clockOffsetSeconds = minutes * 60 + fromBcd(registers.dh()) - uptime;
      }
      case 0x04 -> {
        registers.setCx(yearBcd);
        registers.setDx(monthAndDayBcd);
      }
      case 0x05 -> {
        yearBcd = registers.cx();
        monthAndDayBcd = registers.dx();
      }
      case 0x06 -> throw platform.unsupported("the alarm of INT 1Ah function 06h");
      default -> {
        return false;
      }
    }
    return true;
  }

  private void setCarry(boolean carry) {
    registers.flags().set(Flags.CARRY, carry);
  }

  private static int toBcd(int value) {
    return (value / 10) << 4 | (value % 10);
  }

  private static int fromBcd(int bcd) {
    return (bcd >> 4) * 10 + (bcd & 15);
  }
}
