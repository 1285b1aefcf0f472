package dev.keywire.dos.kernel;

import dev.keywire.dos.cpu.Registers;
import java.time.DateTimeException;
import java.time.LocalDate;

/**
 * The date and the time of day, kept by the BIOS's tick count. Every run starts on the same day.
 */
final class Clock {
  private static final int TICKS = 0x6C;
  private static final int PASSED_MIDNIGHT = 0x70;
  private static final long TICKS_PER_DAY = 0x1800B0;
  private static final long HUNDREDTHS_PER_DAY = 24 * 60 * 60 * 100;

  /** 1 January 1980, where DOS starts on a PC without a calendar. */
  private static final long FIRST_EPOCH_DAY = 3652;

  private final Registers registers;
  private final FarPointer bios;
  private long epochDay = FIRST_EPOCH_DAY;

  Clock(Guest guest) {
    registers = guest.registers;
    bios = guest.at(MemoryMap.BIOS_DATA, 0);
  }

  void getDate() {
    passMidnight();
    LocalDate date = LocalDate.ofEpochDay(epochDay);
    registers.setCx(date.getYear());
    registers.setDh(date.getMonthValue());
    registers.setDl(date.getDayOfMonth());
    registers.setAl(date.getDayOfWeek().getValue() % 7);
  }

  void setDate() {
    passMidnight();
    boolean valid = registers.cx() >= 1980 && registers.cx() <= 2099;
    try {
      long day = LocalDate.of(registers.cx(), registers.dh(), registers.dl()).toEpochDay();
      epochDay = valid ? day : epochDay;
    } catch (DateTimeException e) {
      valid = false;
    }
    registers.setAl(valid ? 0 : 0xFF);
  }

  void getTime() {
    int time = (int) (bios.dwordAt(TICKS) % TICKS_PER_DAY * HUNDREDTHS_PER_DAY / TICKS_PER_DAY);
    registers.setCh(time / (60 * 60 * 100));
    registers.setCl(time / (60 * 100) % 60);
    registers.setDh(time / 100 % 60);
    registers.setDl(time % 100);
  }

  void setTime() {
    passMidnight();
    boolean valid =
        registers.ch() < 24 && registers.cl() < 60 && registers.dh() < 60 && registers.dl() < 100;
    if (valid) {
      long time =
          ((registers.ch() * 60L + registers.cl()) * 60 + registers.dh()) * 100 + registers.dl();
      // Rounding up keeps 12:00:00 from reading back as 11:59:59.
      long ticks = (time * TICKS_PER_DAY + HUNDREDTHS_PER_DAY - 1) / HUNDREDTHS_PER_DAY;
      bios.setDword(TICKS, Math.min(ticks, TICKS_PER_DAY - 1));
    }
    registers.setAl(valid ? 0 : 0xFF);
  }

  private void passMidnight() {
    if (bios.byteAt(PASSED_MIDNIGHT) != 0) {
      bios.setByte(PASSED_MIDNIGHT, 0);
      epochDay++;
    }
  }
}
