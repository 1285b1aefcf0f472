package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.ACCESS_DENIED;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_HANDLE;
import static dev.keywire.dos.kernel.DosError.Code.TOO_MANY_OPEN_FILES;
import static dev.keywire.dos.kernel.DosError.require;

import org.jspecify.annotations.Nullable;

/** The system's table of open files, and the running process's handles, which index it. */
final class Handles {
  static final int READ_ONLY = 0;
  static final int WRITE_ONLY = 1;
  static final int READ_WRITE = 2;
  static final int ACCESS_BITS = 0x07;

  private static final int NOT_INHERITED = 0x80;

  private static final class Entry {
    final OpenFile file;
    final int mode;
    int users;

    Entry(OpenFile file, int mode) {
      this.file = file;
      this.mode = mode;
    }
  }

  private final Guest guest;
  private final Devices devices;

  /** The last entry, which closed handles index, stays empty. */
  private final @Nullable Entry[] table = new Entry[Psp.CLOSED + 1];

  Handles(Guest guest, Devices devices) {
    this.guest = guest;
    this.devices = devices;
  }

  void openStandardDevices() throws DosError {
    int input = open(devices.console, READ_WRITE);
    duplicate(input);
    duplicate(input);
    open(devices.serialPort, READ_WRITE);
    open(devices.printer, READ_WRITE);
  }

  /** Fails if {@link #open} would, so that a file is not emptied for nothing. */
  void requireRoom() throws DosError {
    freeHandle();
    freeNumber();
  }

  int open(OpenFile file, int mode) throws DosError {
    int handle = freeHandle();
    int number = freeNumber();
    Entry entry = new Entry(file, mode);
    table[number] = entry;
    attach(guest.process, handle, number, entry);
    return handle;
  }

  OpenFile file(int handle) throws DosError {
    return entry(handle).file;
  }

  OpenFile fileToRead(int handle) throws DosError {
    return fileUnless(handle, WRITE_ONLY);
  }

  OpenFile fileToWrite(int handle) throws DosError {
    return fileUnless(handle, READ_ONLY);
  }

  private OpenFile fileUnless(int handle, int access) throws DosError {
    require((entry(handle).mode & ACCESS_BITS) != access, ACCESS_DENIED);
    return file(handle);
  }

  int duplicate(int handle) throws DosError {
    int copy = freeHandle();
    redirect(copy, handle);
    return copy;
  }

  /** Makes a handle lead where another does. */
  void redirect(int handle, int original) throws DosError {
    Entry entry = entry(original);
    require(handle < guest.process.handleCount(), INVALID_HANDLE);
    if (handle != original) {
      int number = guest.process.fileNumber(original);
      entry.users++;
      release(handle);
      guest.process.setFileNumber(handle, number);
    }
  }

  void close(int handle) throws DosError {
    entry(handle);
    release(handle);
  }

  void closeAll() {
    for (int handle = 0; handle < guest.process.handleCount(); handle++) {
      release(handle);
    }
  }

  void bequeathTo(Psp child) {
    for (int handle = 0; handle < Psp.DEFAULT_HANDLES; handle++) {
      int number = guest.process.fileNumber(handle);
      Entry entry = table[number];
      if (entry != null && (entry.mode & NOT_INHERITED) == 0) {
        attach(child, handle, number, entry);
      } else {
        child.setFileNumber(handle, Psp.CLOSED);
      }
    }
  }

  private static void attach(Psp process, int handle, int number, Entry entry) {
    process.setFileNumber(handle, number);
    entry.users++;
  }

  private void release(int handle) {
    int number = guest.process.fileNumber(handle);
    Entry entry = table[number];
    if (entry != null && --entry.users == 0) {
      table[number] = null;
    }
    guest.process.setFileNumber(handle, Psp.CLOSED);
  }

  private Entry entry(int handle) throws DosError {
    Entry entry = table[guest.process.fileNumber(handle)];
    if (entry == null) {
      throw new DosError(INVALID_HANDLE);
    }
    return entry;
  }

  private int freeHandle() throws DosError {
    for (int handle = 0; handle < guest.process.handleCount(); handle++) {
      if (guest.process.fileNumber(handle) == Psp.CLOSED) {
        return handle;
      }
    }
    throw new DosError(TOO_MANY_OPEN_FILES);
  }

  private int freeNumber() throws DosError {
    for (int number = 0; number < Psp.CLOSED; number++) {
      if (table[number] == null) {
        return number;
      }
    }
    throw new DosError(TOO_MANY_OPEN_FILES);
  }
}
