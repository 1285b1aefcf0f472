package dev.keywire.dos.cpu;

import org.jspecify.annotations.Nullable;

/**
 * Keeps decoded instructions, so that a loop is decoded once. A write to an instruction's bytes
 * drops it, so code that changes itself, or is loaded over other code, needs no care.
 */
final class CodeCache implements Memory.Watcher {
  /** Instructions are filed by the low bits of their linear address. */
  private static final int SLOT_MASK = 0xFFFF;

  /** Bytes in the longest instruction that is kept, and so how far back a write can matter. */
  private static final int LONGEST = 8;

  private final @Nullable Instruction[] slots = new Instruction[SLOT_MASK + 1];
  private final Memory memory;
  private final Decoder decoder;

  CodeCache(CpuModel model, Memory memory) {
    this.memory = memory;
    this.decoder = new Decoder(model);
  }

  Instruction at(int segment, int offset) {
    Instruction known = slots[((segment << 4) + offset) & SLOT_MASK];
    if (known != null && known.code.start == offset && known.code.segment == segment) {
      return known;
    }
    return decode(segment, offset);
  }

  private Instruction decode(int segment, int offset) {
    Encoding code = new Encoding(memory, segment, offset);
    Instruction instruction = decoder.decode(code);
    int address = Memory.linear(segment, offset);
    boolean wraps = code.end() < offset;
    if (!wraps && code.length() <= LONGEST && memory.watch(address, code.length(), this)) {
      empty(address & SLOT_MASK);
      slots[address & SLOT_MASK] = instruction;
      instruction.cached = true;
    }
    return instruction;
  }

  @Override
  public void changed(int address) {
    for (int back = 0; back < LONGEST; back++) {
      empty((address - back) & SLOT_MASK);
    }
  }

  private void empty(int slot) {
    Instruction old = slots[slot];
    if (old != null) {
      old.retire();
      slots[slot] = null;
    }
  }
}
