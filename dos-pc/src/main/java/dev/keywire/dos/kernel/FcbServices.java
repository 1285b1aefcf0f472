package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.FILE_NOT_FOUND;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_HANDLE;
import static dev.keywire.dos.kernel.DosError.Code.TOO_MANY_OPEN_FILES;
import static dev.keywire.dos.kernel.DosError.require;

import dev.keywire.dos.cpu.Registers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The file functions of DOS 1, which take an FCB at DS:DX and answer in AL. */
final class FcbServices {
  private static final int DONE = 0;
  private static final int END_OR_FULL = 1;
  private static final int SEGMENT_WRAP = 2;
  private static final int PARTIAL_RECORD = 3;
  private static final int FAILED = 0xFF;

  private final Guest guest;
  private final Registers registers;
  private final Devices devices;
  private final Drive drive;
  private final Searches searches;

  // Programs copy FCBs, use them after closing them and never close them, so a file keeps its
  // number for the whole run.
  private final List<OpenFile> files = new ArrayList<>();
  private final Map<Object, Integer> numbers = new HashMap<>();

  FcbServices(Guest guest, Devices devices, Drive drive, Searches searches) {
    this.guest = guest;
    this.registers = guest.registers;
    this.devices = devices;
    this.drive = drive;
    this.searches = searches;
  }

  /** Leaves a result in AL even when it throws. */
  void serve(int function) throws DosError {
    Fcb fcb = Fcb.at(guest.dsDx());
    registers.setAl(FAILED);
    switch (function) {
      case 0x0F -> open(fcb, false);
      case 0x10 -> file(fcb);
      case 0x11 -> findFirst(fcb);
      case 0x12 -> findNext(fcb);
      case 0x13 -> delete(fcb);
      case 0x16 -> open(fcb, true);
      case 0x17 -> rename(fcb);
      case 0x23 -> measure(fcb);
      case 0x24 -> fcb.setRandomRecord(fcb.currentRecord());
      default -> throw guest.unsupportedFunction();
    }
    registers.setAl(DONE);
  }

  /** Functions 14h and 15h. */
  void transferNext(boolean write) throws DosError {
    Fcb fcb = Fcb.at(guest.dsDx());
    long record = fcb.currentRecord();
    fcb.setCurrentRecord(record + transfer(fcb, record, 1, write));
  }

  /** Functions 21h and 22h. */
  void transferRandom(boolean write) throws DosError {
    Fcb fcb = Fcb.at(guest.dsDx());
    fcb.setCurrentRecord(fcb.randomRecord());
    transfer(fcb, fcb.randomRecord(), 1, write);
  }

  /** Functions 27h and 28h. Writing no records sets the size of the file. */
  void transferBlock(boolean write) throws DosError {
    Fcb fcb = Fcb.at(guest.dsDx());
    int wanted = registers.cx();
    registers.setCx(0);
    registers.setCx(transfer(fcb, fcb.randomRecord(), wanted, write));
    fcb.setRandomRecord(fcb.randomRecord() + registers.cx());
    fcb.setCurrentRecord(fcb.randomRecord());
  }

  /** Function 29h. */
  void parseName() {
    var parser = new FcbNameParser(guest.dsSi(), guest.esDi());
    registers.setAl(parser.parse(registers.al()));
    registers.setSi(parser.end().offset());
  }

  /** Returns the number of records moved, and leaves the result in AL. */
  private int transfer(Fcb fcb, long record, int wanted, boolean write) throws DosError {
    registers.setAl(END_OR_FULL);
    OpenFile file = file(fcb);
    int size = fcb.recordSize();
    int count = Math.min(wanted, (0x10000 - guest.transferArea.offset()) / size);
    if (count == 0 && wanted > 0) {
      registers.setAl(SEGMENT_WRAP);
      return 0;
    }
    if (file instanceof DiskFile disk) {
      disk.seek(record * size);
    }
    int bytes = write ? write(fcb, file, count * size) : read(file, count * size, size);
    if (bytes == count * size) {
      registers.setAl(count == wanted ? DONE : SEGMENT_WRAP);
    } else if (!write && bytes % size != 0) {
      registers.setAl(PARTIAL_RECORD);
      return bytes / size + 1;
    }
    return bytes / size;
  }

  private int write(Fcb fcb, OpenFile file, int length) throws DosError {
    int written = file.write(guest.transferArea.bytesAt(0, length));
    if (file instanceof DiskFile disk) {
      fcb.setFileSize(disk.size());
    }
    return written;
  }

  /** A last, partial record is padded with zeros. */
  private int read(OpenFile file, int length, int recordSize) throws DosError {
    if (!(file instanceof ReadyFile ready)) {
      throw guest.platform.unsupported("to read the console through an FCB");
    }
    byte[] data = ready.read(length);
    int records = (data.length + recordSize - 1) / recordSize;
    guest.transferArea.setBytes(0, Arrays.copyOf(data, records * recordSize));
    return data.length;
  }

  private void open(Fcb fcb, boolean create) throws DosError {
    String path = fcb.path();
    OpenFile device = devices.named(path);
    if (device != null) {
      fcb.open(numberOf(device, device));
      return;
    }
    DiskFile file = create ? drive.create(path) : new DiskFile(drive, drive.existingFile(path));
    fcb.open(numberOf(file.path(), file));
    fcb.describe(DirectoryEntry.of(file.path()));
  }

  private int numberOf(Object identity, OpenFile file) throws DosError {
    Integer known = numbers.get(identity);
    if (known != null) {
      return known;
    }
    require(files.size() < 0xFFFF, TOO_MANY_OPEN_FILES);
    files.add(file);
    numbers.put(identity, files.size());
    return files.size();
  }

  private OpenFile file(Fcb fcb) throws DosError {
    int number = fcb.fileNumber();
    require(number != 0 && number <= files.size(), INVALID_HANDLE);
    return files.get(number - 1);
  }

  private void measure(Fcb fcb) throws DosError {
    long size = DirectoryEntry.of(drive.existingFile(fcb.path())).size();
    fcb.setRandomRecord((size + fcb.recordSize() - 1) / fcb.recordSize());
  }

  private void findFirst(Fcb fcb) throws DosError {
    searches.begin(fcb.searchState(), drive.search(fcb.path(), fcb.searchAttributes()));
    findNext(fcb);
  }

  /** The result is a drive number and a FAT directory entry, extended if the FCB was. */
  private void findNext(Fcb fcb) throws DosError {
    DirectoryEntry entry = searches.next(fcb.searchState());
    FarPointer result = guest.transferArea;
    if (fcb.extended()) {
      result.setBytes(0, fcb.base().bytesAt(-Fcb.EXTENSION_SIZE, Fcb.EXTENSION_SIZE));
      result = result.plus(Fcb.EXTENSION_SIZE);
    }
    result.setByte(0, Drive.INDEX + 1);
    result.setBytes(1, Arrays.copyOf(CodePage.encode(entry.name().padded()), 32));
    result.setByte(1 + 0x0B, entry.attributes());
    result.setDword(1 + 0x16, entry.stamp());
    result.setDword(1 + 0x1C, entry.size());
  }

  private void delete(Fcb fcb) throws DosError {
    List<DirectoryEntry> entries = drive.search(fcb.path(), 0);
    entries.removeIf(entry -> entry.has(DirectoryEntry.READ_ONLY));
    for (DirectoryEntry entry : atLeastOne(entries)) {
      drive.delete(entry.name().toString());
    }
  }

  private void rename(Fcb fcb) throws DosError {
    for (DirectoryEntry entry : atLeastOne(drive.search(fcb.path(), fcb.searchAttributes()))) {
      drive.rename(entry.name().toString(), fcb.newPathOf(entry.name()));
    }
  }

  private static List<DirectoryEntry> atLeastOne(List<DirectoryEntry> entries) throws DosError {
    require(!entries.isEmpty(), FILE_NOT_FOUND);
    return entries;
  }
}
