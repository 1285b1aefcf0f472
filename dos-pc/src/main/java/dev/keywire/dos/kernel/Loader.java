package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.INVALID_ENVIRONMENT;
import static dev.keywire.dos.kernel.DosError.Code.OUT_OF_MEMORY;

/** Makes a process of an executable: its environment, its memory, its PSP and its image. */
record Loader(Guest guest, Arena arena) {
  private static final int MAX_ENVIRONMENT_BYTES = 0x8000;

  /** A process that is ready for its first instruction. */
  record Loaded(Psp psp, FarPointer entry, FarPointer stack) {}

  /** The variables of the environment at a segment, with the empty string that ends them. */
  byte[] variablesAt(int segment) throws DosError {
    if (segment == 0) {
      return new byte[2];
    }
    FarPointer start = guest.at(segment, 0);
    for (int length = 0; length < MAX_ENVIRONMENT_BYTES; length++) {
      if (start.wordAt(length) == 0) {
        return start.bytesAt(0, length + 2);
      }
    }
    throw new DosError(INVALID_ENVIRONMENT);
  }

  /** Loads a child of the running process. */
  Loaded load(Executable executable, String path, byte[] variables) throws DosError {
    int environment = makeEnvironment(variables, path);
    int size = Math.min(executable.maxSize(), arena.largestFree());
    if (size < executable.minSize()) {
      arena.free(environment);
      throw new DosError(OUT_OF_MEMORY);
    }
    int block = arena.allocate(size, guest.process.segment());
    arena.setOwner(environment, block);
    arena.setOwner(block, block);
    arena.setName(block, FileName.of(Drive.lastPart(path)));

    Psp psp = guest.psp(block);
    psp.format(guest.process, block + size);
    psp.setEnvironment(environment);
    int segment = executable.loadSegment(block, size);
    executable.place(guest.memory, segment, segment);
    if (!executable.isCom()) {
      return new Loaded(psp, executable.entry(guest, segment), executable.stack(guest, segment));
    }
    // A RET then leads to the INT 20h at the start of the PSP.
    FarPointer stack = guest.at(block, Math.min(size, 0x1000) * 16 - 2);
    stack.setWord(0, 0);
    return new Loaded(psp, guest.at(block, Psp.SIZE), stack);
  }

  /** After the variables come a count of one and the program's own path. */
  private int makeEnvironment(byte[] variables, String path) throws DosError {
    int bytes = variables.length + 2 + path.length() + 1;
    int segment = arena.allocate(MemoryMap.paragraphs(bytes), guest.process.segment());
    FarPointer start = guest.at(segment, 0);
    start.setBytes(0, variables);
    start.setWord(variables.length, 1);
    start.setString(variables.length + 2, path);
    return segment;
  }
}
