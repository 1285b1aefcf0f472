package dev.keywire;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The addresses and the ring's rules are those of IBM's BIOS listings. */
class BiosKeyBufferTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "empty, 0x1E, 0x3E, 0x24, 0x24, true",
    "11 of 15, 0x1E, 0x3E, 0x1E, 0x34, true",
    "12 of 15, 0x1E, 0x3E, 0x1E, 0x36, false",
    "11 round the end, 0x1E, 0x3E, 0x3C, 0x32, true",
    "full round the end, 0x1E, 0x3E, 0x3C, 0x3A, false",
    "full in the first 5150, 0, 0, 0x20, 0x1E, false",
    "15 in a moved one of 127, 0x180, 0x280, 0x1F0, 0x20E, true",
    "a moved one that is full, 0x180, 0x280, 0x1F0, 0x1EE, false",
    "a tiny one that is empty, 0x1E, 0x22, 0x20, 0x20, true",
    "before the BIOS has run, 0, 0, 0, 0, true",
    "put to other use, 0x1234, 0x0005, 0xFFFF, 0x8000, true"
  })
  void thereIsRoomWhileFourKeystrokesFit(
      String state, int start, int end, int head, int tail, boolean room) {
    ByteBuffer memory = ByteBuffer.allocate(0x500).order(ByteOrder.LITTLE_ENDIAN);
    memory.putShort(0x41A, (short) head).putShort(0x41C, (short) tail);
    memory.putShort(0x480, (short) start).putShort(0x482, (short) end);

    assertThat(BiosKeyBuffer.hasRoom(memory::get)).as(state).isEqualTo(room);
  }
}
