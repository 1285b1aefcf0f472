package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.ACCESS_DENIED;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_DRIVE;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_FUNCTION;
import static dev.keywire.dos.kernel.DosError.require;

import dev.keywire.dos.cpu.Registers;
import java.nio.file.Path;

/** The functions that look at folders and names, and at the drive as a whole. */
final class DirectoryServices {
  private static final int SECTOR = 512;
  private static final int FIXED_DISK = 0xF8;

  // What a search leaves in the transfer area.
  private static final int STATE = 0x0D;
  private static final int ATTRIBUTES = 0x15;
  private static final int STAMP = 0x16;
  private static final int SIZE = 0x1A;
  private static final int NAME = 0x1E;

  private final Guest guest;
  private final Registers registers;
  private final Drive drive;
  private final Searches searches;

  DirectoryServices(Guest guest, Drive drive, Searches searches) {
    this.guest = guest;
    this.registers = guest.registers;
    this.drive = drive;
    this.searches = searches;
  }

  void freeSpace() {
    if (!Drive.exists(registers.dl())) {
      registers.setAx(0xFFFF);
      return;
    }
    registers.setAx(Drive.CLUSTER / SECTOR);
    registers.setBx((int) (drive.freeBytes() / Drive.CLUSTER));
    registers.setCx(SECTOR);
    registers.setDx((int) (Drive.CAPACITY / Drive.CLUSTER));
  }

  /** Functions 1Bh and 1Ch. */
  void describeDrive(int number) {
    if (!Drive.exists(number)) {
      registers.setAl(0xFF);
      return;
    }
    guest.at(MemoryMap.DOS_DATA, MemoryMap.MEDIA_BYTE).setByte(0, FIXED_DISK);
    registers.setDs(MemoryMap.DOS_DATA);
    registers.setBx(MemoryMap.MEDIA_BYTE);
    registers.setAl(Drive.CLUSTER / SECTOR);
    registers.setCx(SECTOR);
    registers.setDx((int) (Drive.CAPACITY / Drive.CLUSTER));
  }

  void currentDirectory() throws DosError {
    require(Drive.exists(registers.dl()), INVALID_DRIVE);
    guest.dsSi().setString(0, drive.currentDirectory());
  }

  /** Of a file's attributes, the host keeps only read-only. */
  void attributes() throws DosError {
    Path path = drive.existing(guest.dsDx().path());
    DirectoryEntry entry = DirectoryEntry.of(path);
    switch (registers.al()) {
      case 0 -> {
        registers.setCx(entry.attributes());
        registers.setAx(entry.attributes());
      }
      case 1 -> {
        boolean readOnly = (registers.cx() & DirectoryEntry.READ_ONLY) != 0;
        if (!entry.has(DirectoryEntry.DIRECTORY)
            && readOnly != entry.has(DirectoryEntry.READ_ONLY)
            && !path.toFile().setWritable(!readOnly)) {
          throw new DosError(ACCESS_DENIED);
        }
      }
      default -> throw new DosError(INVALID_FUNCTION);
    }
  }

  void findFirst() throws DosError {
    searches.begin(
        guest.transferArea.plus(STATE), drive.search(guest.dsDx().path(), registers.cl()));
    findNext();
  }

  void findNext() throws DosError {
    FarPointer result = guest.transferArea;
    DirectoryEntry entry = searches.next(result.plus(STATE));
    result.setByte(ATTRIBUTES, entry.attributes());
    result.setDword(STAMP, entry.stamp());
    result.setDword(SIZE, entry.size());
    result.setString(NAME, entry.name().toString());
    registers.setAx(0);
  }
}
