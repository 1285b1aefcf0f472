package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.INVALID_DRIVE;
import static dev.keywire.dos.kernel.DosError.Code.PATH_NOT_FOUND;
import static dev.keywire.dos.kernel.DosError.require;

/**
 * A file control block in guest memory: how DOS 1 programs name a file and keep their place in it.
 *
 * @param base the drive byte, after any extension
 * @param extended whether a seven-byte extension came first
 */
record Fcb(FarPointer base, boolean extended) {
  static final int EXTENSION_MARK = 0xFF;
  static final int EXTENSION_SIZE = 7;

  private static final int NAME = 0x01;
  private static final int BLOCK = 0x0C;
  private static final int SEARCH_STATE = 0x0D;
  private static final int RECORD_SIZE = 0x0E;
  private static final int FILE_SIZE = 0x10;
  private static final int NEW_NAME = 0x11;
  private static final int DATE = 0x14;
  private static final int TIME = 0x16;
  private static final int FILE_NUMBER = 0x18;
  private static final int RECORD = 0x20;
  private static final int RANDOM_RECORD = 0x21;
  private static final int RECORDS_PER_BLOCK = 128;
  private static final int DEFAULT_RECORD_SIZE = 128;

  static Fcb at(FarPointer start) {
    boolean extended = start.byteAt(0) == EXTENSION_MARK;
    return new Fcb(extended ? start.plus(EXTENSION_SIZE) : start, extended);
  }

  int searchAttributes() {
    return extended ? base.byteAt(-1) : 0;
  }

  FarPointer searchState() {
    return base.plus(SEARCH_STATE);
  }

  /** The name, which is always one in the current directory. */
  String path() throws DosError {
    require(Drive.exists(base.byteAt(0)), INVALID_DRIVE);
    return pathOf(FileName.at(base.plus(NAME)));
  }

  /** What a file becomes under the pattern that a rename gives second. */
  String newPathOf(FileName old) throws DosError {
    return pathOf(FileName.at(base.plus(NEW_NAME)).filledFrom(old));
  }

  private static String pathOf(FileName name) throws DosError {
    String path = name.toString();
    require(Drive.lastPart(path).equals(path), PATH_NOT_FOUND);
    return path;
  }

  void open(int fileNumber) {
    base.setByte(0, Drive.INDEX + 1);
    base.setWord(BLOCK, 0);
    base.setWord(RECORD_SIZE, DEFAULT_RECORD_SIZE);
    base.setWord(FILE_NUMBER, fileNumber);
    setFileSize(0);
  }

  void describe(DirectoryEntry entry) {
    setFileSize(entry.size());
    base.setWord(DATE, entry.date());
    base.setWord(TIME, entry.time());
  }

  int fileNumber() {
    return base.wordAt(FILE_NUMBER);
  }

  void setFileSize(long size) {
    base.setDword(FILE_SIZE, size);
  }

  int recordSize() {
    int size = base.wordAt(RECORD_SIZE);
    return size == 0 ? DEFAULT_RECORD_SIZE : size;
  }

  long currentRecord() {
    return (long) base.wordAt(BLOCK) * RECORDS_PER_BLOCK + base.byteAt(RECORD);
  }

  void setCurrentRecord(long record) {
    base.setWord(BLOCK, (int) (record / RECORDS_PER_BLOCK));
    base.setByte(RECORD, (int) (record % RECORDS_PER_BLOCK));
  }

  /** The fourth byte counts only for small records: in a PSP, it is the command tail's first. */
  long randomRecord() {
    return base.dwordAt(RANDOM_RECORD) & (hasSmallRecords() ? 0xFFFFFFFFL : 0xFFFFFF);
  }

  void setRandomRecord(long record) {
    base.setWord(RANDOM_RECORD, (int) record);
    base.setByte(RANDOM_RECORD + 2, (int) (record >> 16));
    if (hasSmallRecords()) {
      base.setByte(RANDOM_RECORD + 3, (int) (record >> 24));
    }
  }

  private boolean hasSmallRecords() {
    return recordSize() < 64;
  }
}
