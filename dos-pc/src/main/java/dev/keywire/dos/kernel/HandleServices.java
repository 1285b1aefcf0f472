package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.FILE_EXISTS;
import static dev.keywire.dos.kernel.DosError.Code.FILE_NOT_FOUND;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_ACCESS;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_DRIVE;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_FUNCTION;
import static dev.keywire.dos.kernel.DosError.require;

import dev.keywire.dos.cpu.Registers;
import java.nio.file.Files;
import java.util.HexFormat;

/** The functions that open files and work on handles. Sharing modes are accepted and ignored. */
final class HandleServices {
  // Function 6Ch's actions, and what it says it did.
  private static final int OPEN_IF_THERE = 0x01;
  private static final int REPLACE_IF_THERE = 0x02;
  private static final int CREATE_IF_MISSING = 0x10;
  private static final int OPENED = 1;
  private static final int CREATED = 2;
  private static final int REPLACED = 3;

  private final Guest guest;
  private final Registers registers;
  private final Handles handles;
  private final Devices devices;
  private final Drive drive;
  private final Arena arena;
  private int temporaryFiles;

  HandleServices(Guest guest, Handles handles, Devices devices, Drive drive, Arena arena) {
    this.guest = guest;
    this.registers = guest.registers;
    this.handles = handles;
    this.devices = devices;
    this.drive = drive;
    this.arena = arena;
  }

  void open() throws DosError {
    openAs(guest.dsDx().path(), registers.al(), OPEN_IF_THERE);
  }

  void create() throws DosError {
    openAs(guest.dsDx().path(), Handles.READ_WRITE, CREATE_IF_MISSING | REPLACE_IF_THERE);
  }

  void createNew() throws DosError {
    openAs(guest.dsDx().path(), Handles.READ_WRITE, CREATE_IF_MISSING);
  }

  /** Adds an unused name to the folder's path, in the caller's buffer. */
  void createTemporary() throws DosError {
    String folder = guest.dsDx().path();
    String prefix = Drive.lastPart(folder).isEmpty() ? folder : folder + "\\";
    String path;
    do {
      path = prefix + HexFormat.of().withUpperCase().toHexDigits(temporaryFiles++);
    } while (Files.exists(drive.locate(path)));
    guest.dsDx().setString(0, path);
    createNew();
  }

  void openExtended() throws DosError {
    registers.setCx(openAs(guest.dsSi().path(), registers.bl(), registers.dl()));
  }

  /** Leaves the handle in AX, and returns what it did. */
  private int openAs(String path, int mode, int actions) throws DosError {
    int access = mode & Handles.ACCESS_BITS;
    require(access <= Handles.READ_WRITE, INVALID_ACCESS);
    handles.requireRoom();
    OpenFile file = devices.named(path);
    int outcome = file != null ? OPENED : choose(Files.exists(drive.locate(path)), actions);
    if (file == null && outcome == OPENED) {
      boolean writes = access != Handles.READ_ONLY;
      file = new DiskFile(drive, writes ? drive.writableFile(path) : drive.existingFile(path));
    } else if (file == null) {
      file = drive.create(path);
    }
    registers.setAx(handles.open(file, mode));
    return outcome;
  }

  private static int choose(boolean exists, int actions) throws DosError {
    if (!exists) {
      require((actions & CREATE_IF_MISSING) != 0, FILE_NOT_FOUND);
      return CREATED;
    }
    return switch (actions & 0x0F) {
      case OPEN_IF_THERE -> OPENED;
      case REPLACE_IF_THERE -> REPLACED;
      default -> throw new DosError(FILE_EXISTS);
    };
  }

  void read() throws DosError {
    FarPointer buffer = guest.dsDx();
    handles
        .fileToRead(registers.bx())
        .read(
            registers.cx(),
            data -> {
              buffer.linearWrite(data);
              registers.setAx(data.length);
            });
  }

  void write() throws DosError {
    OpenFile file = handles.fileToWrite(registers.bx());
    if (file instanceof Console console && !console.isRaw() && console.takeBreak()) {
      return;
    }
    registers.setAx(file.write(guest.dsDx().linearRead(registers.cx())));
  }

  void seek() throws DosError {
    long position = 0;
    if (handles.file(registers.bx()) instanceof DiskFile file) {
      long origin =
          switch (registers.al()) {
            case 0 -> 0;
            case 1 -> file.position();
            case 2 -> file.size();
            default -> throw new DosError(INVALID_FUNCTION);
          };
      file.seek(origin + ((long) registers.cx() << 16 | registers.dx()));
      position = file.position();
    }
    registers.setAx((int) position);
    registers.setDx((int) (position >> 16));
  }

  void stamp() throws DosError {
    require(registers.al() <= 1, INVALID_FUNCTION);
    if (!(handles.file(registers.bx()) instanceof DiskFile file)) {
      return;
    }
    if (registers.al() == 0) {
      DirectoryEntry entry = DirectoryEntry.of(file.path());
      registers.setCx(entry.time());
      registers.setDx(entry.date());
    } else {
      DirectoryEntry.setStamp(file.path(), registers.dx(), registers.cx());
    }
  }

  /** Function 44h. */
  void control() throws DosError {
    switch (registers.al()) {
      case 0x00 -> {
        registers.setDx(handles.file(registers.bx()).information());
        registers.setAx(registers.dx());
      }
      case 0x01 -> setInformation(handles.file(registers.bx()));
      case 0x06 -> handles.file(registers.bx()).poll(ready -> registers.setAl(ready ? 0xFF : 0));
      case 0x07 -> {
        handles.file(registers.bx());
        registers.setAl(0xFF); // Ready for output.
      }
      case 0x08 -> {
        requireDrive();
        registers.setAx(1); // Not removable.
      }
      case 0x09 -> {
        requireDrive();
        registers.setDx(0x1000); // Remote, which tells programs that it has no sectors to read.
      }
      case 0x0A -> registers.setDx(handles.file(registers.bx()).information() & 0x7FFF);
      case 0x0B -> {} // How often to retry a locked file, and none is ever locked.
      // Requests for a driver, which neither the console nor a remote drive takes, or for nothing.
      default -> throw new DosError(INVALID_FUNCTION);
    }
  }

  private void setInformation(OpenFile file) throws DosError {
    if (file instanceof Console console) {
      console.setInformation(registers.dl());
    } else if (file instanceof DiskFile) {
      throw new DosError(INVALID_FUNCTION);
    }
  }

  private void requireDrive() throws DosError {
    require(Drive.exists(registers.bl()), INVALID_DRIVE);
  }

  /** Function 67h. A table never shrinks. */
  void setHandleCount() throws DosError {
    int count = registers.bx();
    if (count > guest.process.handleCount()) {
      int table = arena.allocate(MemoryMap.paragraphs(count), guest.process.segment());
      guest.process.moveHandles(guest.at(table, 0), count);
    }
  }
}
