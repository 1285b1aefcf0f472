package dev.keywire.keyboard.device;

import dev.keywire.bus.ByteQueue;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.keyboard.codes.ScanCodeSet;

/** The places in which scan codes wait for the host. A sequence fits whole or is dropped. */
final class KeyBuffer implements Stateful {
  /** Where the overrun code goes when a sequence is dropped. */
  enum Overrun {
    /** After the others, in a spare place. Nothing more is stored until a byte has left. */
    SEVENTEENTH_BYTE,
    /** Likewise, but F0 takes no place, because the firmware adds it as the code leaves. */
    SEVENTEENTH_EVENT,
    /** Over the newest byte. Nothing more is stored until a byte has left. */
    REPLACES_LAST_BYTE,
    /** Into the next free place, once there is one. Whatever fits is still stored. */
    WAITS_FOR_ROOM,
    /** As the first, but after 256 places where the others have 16. */
    AFTER_A_LONG_QUEUE
  }

  private final Overrun rule;
  private final Settings settings;
  private final int capacity;
  private final ByteQueue bytes;

  /** Whether a sequence was dropped and no byte has left since. */
  private boolean jammed;

  KeyBuffer(Overrun rule, Settings settings) {
    this.rule = rule;
    this.settings = settings;
    capacity = rule == Overrun.AFTER_A_LONG_QUEUE ? 256 : 16;
    bytes = new ByteQueue(2 * capacity + 2);
  }

  int size() {
    return bytes.size();
  }

  int peek() {
    return bytes.peek();
  }

  void clear() {
    bytes.clear();
    jammed = false;
  }

  void offer(ByteQueue sequence) {
    if (jammed) {
      return;
    }
    if (places(bytes) + places(sequence) > capacity || sequence.size() >= bytes.room()) {
      overrun();
      return;
    }
    for (int i = 0; i < sequence.size(); i++) {
      bytes.add(sequence.get(i));
    }
  }

  void removeFirst() {
    bytes.removeFirst();
    if (jammed && rule == Overrun.WAITS_FOR_ROOM) {
      appendOverrunCode();
    }
    // An F0 that took no place frees none.
    jammed &= places(bytes) > capacity;
  }

  private void overrun() {
    if (rule == Overrun.WAITS_FOR_ROOM) {
      overrunIfRoom();
      return;
    }
    if (rule == Overrun.REPLACES_LAST_BYTE) {
      bytes.removeLast();
    }
    appendOverrunCode();
    jammed = true;
  }

  private void overrunIfRoom() {
    if (bytes.get(bytes.size() - 1) == settings.set().overrunCode()) {
      return;
    }
    jammed = bytes.size() >= capacity;
    if (!jammed) {
      appendOverrunCode();
    }
  }

  private void appendOverrunCode() {
    if (bytes.room() > 0) {
      bytes.add(settings.set().overrunCode());
    }
  }

  private int places(ByteQueue queue) {
    int places = queue.size();
    if (rule == Overrun.SEVENTEENTH_EVENT) {
      for (int i = 0; i < queue.size(); i++) {
        if (queue.get(i) == ScanCodeSet.BREAK_PREFIX) {
          places--;
        }
      }
    }
    return places;
  }

  @Override
  public void transfer(State state) {
    state.part("queue", bytes);
    state.require(places(bytes) <= capacity + 1, "queue");
    jammed = state.flag("jammed", jammed);
    state.require(!jammed || !bytes.isEmpty(), "jammed");
  }
}
