package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.ACCESS_DENIED;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;

/**
 * What DOS knows of a host file.
 *
 * @param stamp the packed date in the high word and the packed time in the low one
 */
record DirectoryEntry(FileName name, int attributes, int stamp, long size) {
  static final int READ_ONLY = 0x01;
  static final int VOLUME_LABEL = 0x08;
  static final int DIRECTORY = 0x10;
  static final int ARCHIVE = 0x20;

  private static final int FIRST_YEAR = 1980;
  private static final int LAST_YEAR = FIRST_YEAR + 127;

  static DirectoryEntry of(Path path) throws DosError {
    return of(FileName.of(String.valueOf(path.getFileName())), path);
  }

  static DirectoryEntry of(FileName name, Path path) throws DosError {
    try {
      BasicFileAttributes host = Files.readAttributes(path, BasicFileAttributes.class);
      int stamp = pack(host.lastModifiedTime());
      if (host.isDirectory()) {
        return new DirectoryEntry(name, DIRECTORY, stamp, 0);
      }
      int attributes = ARCHIVE | (isWritable(path) ? 0 : READ_ONLY);
      return new DirectoryEntry(name, attributes, stamp, Math.min(host.size(), 0xFFFFFFFFL));
    } catch (IOException e) {
      throw new DosError(ACCESS_DENIED);
    }
  }

  /** The owner's permission counts too, or nothing would be read-only for a superuser. */
  private static boolean isWritable(Path path) throws IOException {
    var posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return Files.isWritable(path)
        && (posix == null
            || posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
  }

  boolean has(int attribute) {
    return (attributes & attribute) != 0;
  }

  int date() {
    return stamp >>> 16;
  }

  int time() {
    return stamp & 0xFFFF;
  }

  static void setStamp(Path path, int date, int time) throws DosError {
    try {
      LocalDateTime local =
          LocalDateTime.of(
              FIRST_YEAR + (date >> 9),
              date >> 5 & 15,
              date & 31,
              time >> 11,
              time >> 5 & 63,
              (time & 31) * 2);
      Files.setLastModifiedTime(
          path, FileTime.from(local.atZone(ZoneId.systemDefault()).toInstant()));
    } catch (IOException | DateTimeException e) {
      throw new DosError(ACCESS_DENIED);
    }
  }

  private static int pack(FileTime modified) {
    LocalDateTime t = LocalDateTime.ofInstant(modified.toInstant(), ZoneId.systemDefault());
    int year = Ints.constrainToRange(t.getYear(), FIRST_YEAR, LAST_YEAR) - FIRST_YEAR;
    int date = year << 9 | t.getMonthValue() << 5 | t.getDayOfMonth();
    return date << 16 | t.getHour() << 11 | t.getMinute() << 5 | t.getSecond() / 2;
  }
}
