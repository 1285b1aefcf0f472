package dev.keywire.dos.kernel;

import dev.keywire.dos.ProgramException;
import dev.keywire.dos.cpu.Memory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A COM or MZ file, checked and ready to be put into memory. Sizes are in paragraphs. */
public final class Executable {
  /** More than the largest floppy, and than any header and image that fit in memory. */
  private static final int MAX_BYTES_READ = 3 << 20;

  /** A segment, less the PSP and the word that DOS pushes. */
  private static final int MAX_COM_BYTES = 0x10000 - Psp.SIZE - 2;

  private static final int PAGE = 512;

  // The words of the MZ header.
  private static final int LAST_PAGE_BYTES = 0x02;
  private static final int PAGES = 0x04;
  private static final int RELOCATION_COUNT = 0x06;
  private static final int HEADER_PARAGRAPHS = 0x08;
  private static final int MIN_EXTRA = 0x0A;
  private static final int MAX_EXTRA = 0x0C;
  private static final int SS = 0x0E;
  private static final int SP = 0x10;
  private static final int IP = 0x14;
  private static final int CS = 0x16;
  private static final int RELOCATIONS = 0x18;
  private static final int HEADER_BYTES = 0x1C;

  private final byte[] file;
  private final boolean mz;
  private final int imageStart;
  private final int imageEnd;

  /** Reads as much of a file as the loader can use. Overlays past that stay on the disk. */
  public static byte[] read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MAX_BYTES_READ);
    }
  }

  public static boolean hasMzSignature(byte[] file) {
    return file.length >= 2
        && ((file[0] == 'M' && file[1] == 'Z') || (file[0] == 'Z' && file[1] == 'M'));
  }

  /** Like DOS, goes by the signature and not by the name, which is only for messages. */
  Executable(String name, byte[] file) throws ProgramException {
    this.file = file;
    mz = hasMzSignature(file);
    if (!mz) {
      if (file.length > MAX_COM_BYTES) {
        throw new ProgramException(
            name + " is too large for a COM program, which holds " + MAX_COM_BYTES + " bytes");
      }
      imageStart = 0;
      imageEnd = file.length;
      return;
    }
    requireBytes(name, "its MZ header needs", HEADER_BYTES);
    imageStart = word(HEADER_PARAGRAPHS) * 16;
    imageEnd = declaredLength();
    if (imageEnd <= imageStart) {
      throw new ProgramException(name + " is damaged: its MZ header leaves no room for code");
    }
    if (imageEnd - imageStart > MemoryMap.ARENA_END * 16) {
      throw new ProgramException(
          name + " is too large or damaged: its MZ header gives it more than 640 KiB of code");
    }
    requireBytes(name, "its MZ header promises", imageEnd);
    if (word(RELOCATION_COUNT) > 0) {
      requireBytes(name, "its relocations need", word(RELOCATIONS) + 4 * word(RELOCATION_COUNT));
    }
  }

  private int declaredLength() {
    int wholePages = word(PAGES) * PAGE;
    int last = word(LAST_PAGE_BYTES) % PAGE;
    int exact = last == 0 ? wholePages : wholePages - PAGE + last;
    // The SORT.EXE of MS-DOS 2.0 lacks its last, partial paragraph.
    if (file.length == exact - exact % 16) {
      return file.length;
    }
    // Microsoft's first linkers wrote 4 here whatever the length.
    return last == 4 ? Math.max(exact, Math.min(wholePages, file.length)) : exact;
  }

  private void requireBytes(String name, String who, int needed) throws ProgramException {
    if (file.length < needed) {
      throw new ProgramException(
          name + " is truncated: " + who + " " + needed + " bytes, and it has " + file.length);
    }
  }

  boolean isCom() {
    return !mz;
  }

  /** The least memory that it runs in, with its PSP. A COM program is left some stack. */
  int minSize() {
    return Psp.PARAGRAPHS + imageSize() + (mz ? word(MIN_EXTRA) : 0x10);
  }

  int maxSize() {
    return !mz || loadsHigh()
        ? Integer.MAX_VALUE
        : Math.max(minSize(), Psp.PARAGRAPHS + imageSize() + word(MAX_EXTRA));
  }

  /** Where the image goes in the block that starts with the PSP. */
  int loadSegment(int block, int blockSize) {
    return loadsHigh() ? block + blockSize - imageSize() : block + Psp.PARAGRAPHS;
  }

  private boolean loadsHigh() {
    return mz && word(MIN_EXTRA) == 0 && word(MAX_EXTRA) == 0;
  }

  /** DOS counts an MZ file in whole pages, and some programs rely on the slack. */
  private int imageSize() {
    return MemoryMap.paragraphs(mz ? word(PAGES) * PAGE - imageStart : imageEnd);
  }

  /** Copies the image to a segment, and adds {@code base} to each segment value in it. */
  void place(Memory memory, int segment, int base) {
    memory.write(Memory.linear(segment, 0), Arrays.copyOfRange(file, imageStart, imageEnd));
    for (int i = 0; mz && i < word(RELOCATION_COUNT); i++) {
      int entry = word(RELOCATIONS) + 4 * i;
      int address = Memory.linear(segment + word(entry + 2), word(entry));
      memory.write16(address, memory.read16(address) + base);
    }
  }

  /** The first instruction of an MZ image at that segment. */
  FarPointer entry(Guest guest, int segment) {
    return guest.at(segment + word(CS), word(IP));
  }

  /** The top of the stack of an MZ image at that segment. */
  FarPointer stack(Guest guest, int segment) {
    return guest.at(segment + word(SS), word(SP));
  }

  private int word(int offset) {
    return (file[offset] & 0xFF) | (file[offset + 1] & 0xFF) << 8;
  }
}
