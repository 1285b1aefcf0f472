package dev.keywire.dos.kernel;

/** Where DOS keeps what guests can see of it. */
final class MemoryMap {
  static final int BIOS_DATA = 0x0040;

  /** The segment of the offsets below. */
  static final int DOS_DATA = 0x0070;

  /** Always zero: between two guest instructions, DOS is safe to call. */
  static final int IN_DOS_FLAG = 0x01;

  static final int MEDIA_BYTE = 0x02;
  static final int CALL_5_ENTRY = 0x08;
  static final int LIST_OF_LISTS = 0x26;
  static final int COUNTRY_TABLES = 0x100;

  /** The parent of the first program. Its stack runs up to the arena. */
  static final int SHELL_PSP = 0x00A0;

  static final int ARENA_START = 0x0100;
  static final int ARENA_END = 0xA000;

  private MemoryMap() {}

  static int paragraphs(int bytes) {
    return (bytes + 15) / 16;
  }
}
