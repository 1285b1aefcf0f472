package dev.keywire.peripherals.mouse;

import static dev.keywire.bus.ByteQueue.NONE;

import dev.keywire.bus.ByteQueue;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/** The mouse's latest message, kept after it has gone because the host may ask for it again. */
final class MouseOutbox implements Stateful {
  private static final int ACKNOWLEDGE = 0xFA;

  /** An acknowledge and a four-byte packet. */
  private static final int LONGEST = 5;

  private final ByteQueue bytes = new ByteQueue(LONGEST);
  private int packetStart;
  private int position;
  private int complaint = NONE;

  /** Replaces the message with an empty one. */
  void begin() {
    bytes.clear();
    packetStart = 0;
    position = 0;
    complaint = NONE;
  }

  /** Replaces the message with an acknowledge. What is added after it is a packet of its own. */
  void acknowledge() {
    begin();
    add(ACKNOWLEDGE);
    packetStart = 1;
  }

  void add(int value) {
    bytes.add(value);
  }

  /** Sends this in place of whatever is left of the message. */
  void complain(int value) {
    position = bytes.size();
    complaint = value;
  }

  /** Goes back to the start of the packet that the last byte sent belongs to. */
  void rewind() {
    position = position > packetStart ? packetStart : 0;
    complaint = NONE;
  }

  boolean beginsWithAcknowledge() {
    return packetStart > 0;
  }

  boolean isDone() {
    return peek() == NONE;
  }

  int peek() {
    return position < bytes.size() ? bytes.get(position) : complaint;
  }

  void advance() {
    position = Math.min(position + 1, bytes.size());
    complaint = NONE;
  }

  @Override
  public void transfer(State state) {
    state.part("message", bytes);
    packetStart = state.integer("packetStart", packetStart, 0, 1);
    position = state.integer("position", position, 0, bytes.size());
    complaint = state.integer("complaint", complaint, NONE, 0xFF);
  }
}
