package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.INVALID_FUNCTION;
import static dev.keywire.dos.kernel.DosError.Code.OUT_OF_MEMORY;

import dev.keywire.dos.cpu.Registers;

/** The functions that hand out memory. One that has too little leaves the most it can do in BX. */
final class MemoryServices {
  private final Guest guest;
  private final Registers registers;
  private final Arena arena;

  MemoryServices(Guest guest, Arena arena) {
    this.guest = guest;
    this.registers = guest.registers;
    this.arena = arena;
  }

  void allocate() throws DosError {
    int largest = arena.largestFree();
    if (registers.bx() > largest) {
      registers.setBx(largest);
      throw new DosError(OUT_OF_MEMORY);
    }
    registers.setAx(arena.allocate(registers.bx(), guest.process.segment()));
  }

  void free() throws DosError {
    arena.free(registers.es());
  }

  void resize() throws DosError {
    try {
      arena.resize(registers.es(), registers.bx());
    } catch (DosError e) {
      if (e.code == OUT_OF_MEMORY) {
        registers.setBx(arena.size(registers.es()));
      }
      throw e;
    }
    arena.setOwner(registers.es(), guest.process.segment());
    registers.setAx(registers.es());
  }

  void strategy() throws DosError {
    switch (registers.al()) {
      case 0 -> registers.setAx(arena.strategy());
      case 1 -> arena.setStrategy(registers.bx());
      case 2 -> registers.setAl(0); // Upper memory is not linked in, and cannot be.
      default -> throw new DosError(INVALID_FUNCTION);
    }
  }
}
