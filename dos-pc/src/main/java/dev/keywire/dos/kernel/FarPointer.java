package dev.keywire.dos.kernel;

import dev.keywire.dos.cpu.Memory;

/** A far address in the guest's memory, with access to the structure that lies there. */
record FarPointer(Memory memory, int segment, int offset) {
  FarPointer plus(int distance) {
    return new FarPointer(memory, segment, (offset + distance) & 0xFFFF);
  }

  int byteAt(int field) {
    return memory.read8(segment, offset + field);
  }

  int wordAt(int field) {
    return memory.read16(segment, offset + field);
  }

  long dwordAt(int field) {
    return wordAt(field) | (long) wordAt(field + 2) << 16;
  }

  FarPointer pointerAt(int field) {
    return new FarPointer(memory, wordAt(field + 2), wordAt(field));
  }

  byte[] bytesAt(int field, int length) {
    return memory.read(segment, offset + field, length);
  }

  /** The bytes before the terminator, or the first {@code limit} if it does not come. */
  byte[] bytesUpTo(int terminator, int limit) {
    int length = 0;
    while (length < limit && byteAt(length) != terminator) {
      length++;
    }
    return bytesAt(0, length);
  }

  /** The zero-terminated path that lies here. */
  String path() {
    return CodePage.decode(bytesUpTo(0, 128));
  }

  void setByte(int field, int value) {
    memory.write8(segment, offset + field, value);
  }

  void setWord(int field, int value) {
    memory.write16(segment, offset + field, value);
  }

  void setDword(int field, long value) {
    setWord(field, (int) value);
    setWord(field + 2, (int) (value >> 16));
  }

  void setPointer(int field, FarPointer value) {
    setWord(field, value.offset);
    setWord(field + 2, value.segment);
  }

  void setBytes(int field, byte[] data) {
    memory.write(segment, offset + field, data);
  }

  /** Reads on past the end of the segment, as DOS's file transfers do. */
  byte[] linearRead(int length) {
    byte[] data = new byte[length];
    for (int i = 0; i < length; i++) {
      data[i] = (byte) memory.read8(Memory.linear(segment, offset) + i);
    }
    return data;
  }

  /** Writes on past the end of the segment. */
  void linearWrite(byte[] data) {
    memory.write(Memory.linear(segment, offset), data);
  }

  /** Stores the text and a zero. */
  void setString(int field, String text) {
    setBytes(field, CodePage.encode(text + '\0'));
  }
}
