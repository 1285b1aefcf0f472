package dev.keywire.dos.kernel;

/** A program segment prefix: the 256 bytes of guest memory that make a process. */
record Psp(FarPointer base) {
  static final int SIZE = 0x100;
  static final int PARAGRAPHS = SIZE / 16;
  static final int TAIL_SIZE = 0x80;
  static final int DEFAULT_HANDLES = 20;
  static final int CLOSED = 0xFF;

  private static final int INT_20H = 0x20CD;

  private static final int MEMORY_END = 0x02;
  private static final int CALL_5 = 0x05;
  private static final int SAVED_VECTORS = 0x0A;
  private static final int PARENT = 0x16;
  private static final int OWN_HANDLES = 0x18;
  private static final int ENVIRONMENT = 0x2C;
  private static final int STACK = 0x2E;
  private static final int HANDLE_COUNT = 0x32;
  private static final int HANDLE_TABLE = 0x34;
  private static final int DOS_CALL = 0x50;
  private static final int FIRST_FCB = 0x5C;
  private static final int SECOND_FCB = 0x6C;
  private static final int TAIL = 0x80;

  /** Vectors 22h to 24h: the exit address, Ctrl+C and the critical error. */
  private static final int VECTORS_ADDRESS = 0x22 * 4;

  private static final int VECTORS_SIZE = 3 * 4;

  int segment() {
    return base.segment();
  }

  /** Whether it begins as every prefix does. */
  boolean isMarked() {
    return base.wordAt(0) == INT_20H;
  }

  /** Makes a blank prefix with no handle open. */
  void format(Psp parent, int memoryEnd) {
    base.setBytes(0, new byte[SIZE]);
    base.setWord(0, INT_20H);
    base.setBytes(DOS_CALL, new byte[] {(byte) 0xCD, 0x21, (byte) 0xCB}); // INT 21h, RETF
    base.setWord(PARENT, parent.segment());
    setMemoryEnd(memoryEnd);
    moveHandles(base.plus(OWN_HANDLES), DEFAULT_HANDLES);
    saveVectors();
  }

  /** Becomes a copy of another prefix, as for functions 26h and 55h. */
  void copy(Psp original, int memoryEnd) {
    base.setBytes(0, original.base.bytesAt(0, SIZE));
    base.setWord(HANDLE_COUNT, DEFAULT_HANDLES);
    base.setPointer(HANDLE_TABLE, base.plus(OWN_HANDLES));
    setMemoryEnd(memoryEnd);
    saveVectors();
  }

  int memoryEnd() {
    return base.wordAt(MEMORY_END);
  }

  /**
   * Also writes CP/M's entry, a far call whose offset doubles as the size of the segment. Its
   * segment is chosen so that it lands, wrapping at 1 MiB, on 0000:00C0.
   */
  private void setMemoryEnd(int end) {
    int usable = Math.min((end - segment()) & 0xFFFF, 0x0FFF) - PARAGRAPHS;
    base.setWord(MEMORY_END, end);
    base.setByte(CALL_5, 0x9A);
    base.setWord(CALL_5 + 1, usable * 16);
    base.setWord(CALL_5 + 3, 0x0C - usable);
  }

  Psp parent() {
    return new Psp(new FarPointer(base.memory(), base.wordAt(PARENT), 0));
  }

  void setParent(Psp parent) {
    base.setWord(PARENT, parent.segment());
  }

  int environment() {
    return base.wordAt(ENVIRONMENT);
  }

  void setEnvironment(int segment) {
    base.setWord(ENVIRONMENT, segment);
  }

  /** The stack at this process's last DOS call. */
  FarPointer stack() {
    return base.pointerAt(STACK);
  }

  void setStack(int segment, int offset) {
    base.setWord(STACK, offset);
    base.setWord(STACK + 2, segment);
  }

  void saveVectors() {
    base.setBytes(SAVED_VECTORS, base.memory().read(0, VECTORS_ADDRESS, VECTORS_SIZE));
  }

  void restoreVectors() {
    base.memory().write(VECTORS_ADDRESS, base.bytesAt(SAVED_VECTORS, VECTORS_SIZE));
  }

  int handleCount() {
    return base.wordAt(HANDLE_COUNT);
  }

  /** The system's file number behind a handle, or {@link #CLOSED}. */
  int fileNumber(int handle) {
    return handle < handleCount() ? base.pointerAt(HANDLE_TABLE).byteAt(handle) : CLOSED;
  }

  void setFileNumber(int handle, int fileNumber) {
    base.pointerAt(HANDLE_TABLE).setByte(handle, fileNumber);
  }

  /** Takes the open handles to a larger table. */
  void moveHandles(FarPointer table, int count) {
    byte[] handles = new byte[count];
    for (int handle = 0; handle < count; handle++) {
      handles[handle] = (byte) fileNumber(handle);
    }
    table.setBytes(0, handles);
    base.setPointer(HANDLE_TABLE, table);
    base.setWord(HANDLE_COUNT, count);
  }

  FarPointer firstFcb() {
    return base.plus(FIRST_FCB);
  }

  FarPointer secondFcb() {
    return base.plus(SECOND_FCB);
  }

  /** A length, the arguments and a carriage return. It is also the first transfer area. */
  FarPointer commandTail() {
    return base.plus(TAIL);
  }
}
