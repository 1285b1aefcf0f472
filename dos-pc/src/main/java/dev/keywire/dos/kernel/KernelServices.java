package dev.keywire.dos.kernel;

import dev.keywire.dos.cpu.Registers;
import java.util.HexFormat;

/** DOS's settings, and what it tells programs about itself. */
final class KernelServices {
  /** 5.0, with the major number in the low byte. */
  private static final int VERSION = 0x0005;

  /**
   * Turns the two return addresses that CALL 5 leaves into one, and calls function CL: POP AX, POP
   * AX, PUSH BP, MOV BP,SP, XCHG AX,[BP+2], POP BP, PUSH AX, MOV AH,CL, INT 21h, RETF.
   */
  private static final String CALL_5_CODE = "58585589e58746025d5088cccd21cb";

  private final Guest guest;
  private final Registers registers;
  private boolean breakInEveryCall;
  private boolean verify;
  private int lastError;
  private int lastErrorClass;

  KernelServices(Guest guest) {
    this.guest = guest;
    this.registers = guest.registers;
    data(MemoryMap.LIST_OF_LISTS).setWord(-2, MemoryMap.ARENA_START);
    data(MemoryMap.CALL_5_ENTRY).setBytes(0, HexFormat.of().parseHex(CALL_5_CODE));
    FarPointer farJump = guest.at(0, 0xC0);
    farJump.setByte(0, 0xEA);
    farJump.setPointer(1, data(MemoryMap.CALL_5_ENTRY));
  }

  FarPointer data(int offset) {
    return guest.at(MemoryMap.DOS_DATA, offset);
  }

  void version() {
    registers.setAx(VERSION);
    registers.setBx(0xFF00);
    registers.setCx(0);
  }

  boolean checksBreakInEveryCall() {
    return breakInEveryCall;
  }

  /** Function 33h. */
  void breakSetting() {
    boolean before = breakInEveryCall;
    switch (registers.al()) {
      case 0 -> registers.setDl(before ? 1 : 0);
      case 1 -> breakInEveryCall = (registers.dl() & 1) != 0;
      case 2 -> {
        breakInEveryCall = (registers.dl() & 1) != 0;
        registers.setDl(before ? 1 : 0);
      }
      case 5 -> registers.setDl(Drive.INDEX + 1); // The boot drive.
      case 6 -> {
        registers.setBx(VERSION);
        registers.setDx(0);
      }
      default -> registers.setAl(0xFF);
    }
  }

  void setVerify() {
    verify = (registers.al() & 1) != 0;
  }

  void getVerify() {
    registers.setAl(verify ? 1 : 0);
  }

  /** Function 37h. As in DOS 5, the character cannot be changed. */
  void switchCharacter() {
    if (registers.al() == 0) {
      registers.setDl('/');
    }
    registers.setAl(registers.al() <= 3 ? 0 : 0xFF);
  }

  void noteError(DosError error) {
    lastError = error.code.number;
    lastErrorClass = error.code.errorClass;
  }

  /** Function 59h. */
  void extendedError() {
    registers.setAx(lastError);
    registers.setBh(lastErrorClass);
    registers.setBl(4); // Give up, after cleaning up.
    registers.setCh(1); // Where it happened is not known.
  }
}
