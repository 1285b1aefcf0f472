package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.ARENA_DESTROYED;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_BLOCK;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_FUNCTION;
import static dev.keywire.dos.kernel.DosError.Code.OUT_OF_MEMORY;
import static dev.keywire.dos.kernel.DosError.require;

import com.google.common.base.Strings;
import dev.keywire.dos.cpu.Memory;
import java.util.ArrayList;
import java.util.List;

/**
 * Conventional memory, as a chain of control blocks that guests can walk and damage. A block is
 * known by its first segment, and its control block is the paragraph before. Sizes are paragraphs.
 */
final class Arena {
  private static final int KIND = 0;
  private static final int OWNER = 1;
  private static final int SIZE = 3;
  private static final int NAME = 8;
  private static final int MIDDLE = 'M';
  private static final int LAST = 'Z';
  private static final int FREE = 0;
  private static final int BEST_FIT = 1;
  private static final int LAST_FIT = 2;

  private final Memory memory;
  private int strategy;

  Arena(Memory memory) {
    this.memory = memory;
    describe(
        MemoryMap.ARENA_START + 1, LAST, FREE, MemoryMap.ARENA_END - MemoryMap.ARENA_START - 1);
  }

  int strategy() {
    return strategy;
  }

  /** Bits 6 and 7 ask for upper memory, of which there is none. */
  void setStrategy(int value) throws DosError {
    require((value & ~0xC0) <= LAST_FIT, INVALID_FUNCTION);
    strategy = value;
  }

  int largestFree() throws DosError {
    int largest = 0;
    for (int block : freeBlocks()) {
      largest = Math.max(largest, size(block));
    }
    return largest;
  }

  int allocate(int size, int owner) throws DosError {
    int fit = strategy & 3;
    int chosen = 0;
    for (int block : freeBlocks()) {
      if (size(block) >= size
          && (chosen == 0 || fit == LAST_FIT || (fit == BEST_FIT && size(block) < size(chosen)))) {
        chosen = block;
      }
    }
    require(chosen != 0, OUT_OF_MEMORY);
    if (fit == LAST_FIT && size(chosen) > size) {
      cut(chosen, size(chosen) - size - 1);
      chosen = next(chosen);
    }
    cut(chosen, size);
    setOwner(chosen, owner);
    return chosen;
  }

  /** As in MS-DOS, a block that cannot grow enough is left as large as it can be. */
  void resize(int block, int size) throws DosError {
    requireBlock(block, ARENA_DESTROYED);
    absorbFreeNeighbours(block);
    require(size(block) >= size, OUT_OF_MEMORY);
    cut(block, size);
  }

  void free(int block) throws DosError {
    requireBlock(block, INVALID_BLOCK);
    setOwner(block, FREE);
  }

  void freeAllOf(int owner) throws DosError {
    for (int block = MemoryMap.ARENA_START + 1; block != 0; block = next(block)) {
      if (owner(block) == owner) {
        setOwner(block, FREE);
      }
    }
  }

  int size(int block) {
    return memory.read16(block - 1, SIZE);
  }

  void setOwner(int block, int owner) {
    memory.write16(block - 1, OWNER, owner);
  }

  /** Labels a program's block, for the tools that list memory. */
  void setName(int block, FileName name) {
    memory.write(
        block - 1, NAME, CodePage.encode(Strings.padEnd(name.stem(), FileName.STEM_LENGTH, '\0')));
  }

  private List<Integer> freeBlocks() throws DosError {
    List<Integer> free = new ArrayList<>();
    requireBlock(MemoryMap.ARENA_START + 1, ARENA_DESTROYED);
    for (int block = MemoryMap.ARENA_START + 1; block != 0; block = next(block)) {
      if (owner(block) == FREE) {
        absorbFreeNeighbours(block);
        free.add(block);
      }
    }
    return free;
  }

  private void absorbFreeNeighbours(int block) throws DosError {
    for (int next = next(block); next != 0 && owner(next) == FREE; next = next(block)) {
      describe(block, kind(next), owner(block), size(block) + 1 + size(next));
    }
  }

  /** Shortens a block, and makes a free one of the rest. */
  private void cut(int block, int size) {
    if (size < size(block)) {
      describe(block + size + 1, kind(block), FREE, size(block) - size - 1);
      describe(block, MIDDLE, owner(block), size);
    }
  }

  /** The following block, or 0 after the last. */
  private int next(int block) throws DosError {
    if (kind(block) == LAST) {
      return 0;
    }
    int next = block + size(block) + 1;
    requireBlock(next, ARENA_DESTROYED);
    return next;
  }

  private void requireBlock(int block, DosError.Code otherwise) throws DosError {
    boolean marked = kind(block) == MIDDLE || kind(block) == LAST;
    if (!marked || block <= MemoryMap.ARENA_START || block + size(block) > MemoryMap.ARENA_END) {
      throw new DosError(otherwise);
    }
  }

  private int kind(int block) {
    return memory.read8(block - 1, KIND);
  }

  private int owner(int block) {
    return memory.read16(block - 1, OWNER);
  }

  private void describe(int block, int kind, int owner, int size) {
    memory.write8(block - 1, KIND, kind);
    memory.write16(block - 1, SIZE, size);
    setOwner(block, owner);
  }
}
