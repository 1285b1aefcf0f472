package dev.keywire.bus;

import static com.google.common.base.Preconditions.checkState;

/** A bounded first-in, first-out buffer of bytes that allocates nothing. */
public final class ByteQueue implements Stateful {
  /** What {@link #peek} returns when the queue is empty. */
  public static final int NONE = -1;

  private final byte[] bytes;
  private int head;
  private int size;

  public ByteQueue(int capacity) {
    bytes = new byte[capacity];
  }

  public int size() {
    return size;
  }

  public int room() {
    return bytes.length - size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(int value) {
    checkState(size < bytes.length, "the queue is full");
    bytes[index(size++)] = (byte) value;
  }

  /** The byte that is {@code position} places from the front. */
  public int get(int position) {
    return bytes[index(position)] & 0xFF;
  }

  public int peek() {
    return size == 0 ? NONE : get(0);
  }

  /** Drops the oldest byte, if there is one. */
  public void removeFirst() {
    if (size > 0) {
      head = index(1);
      size--;
    }
  }

  /** Drops the byte that is {@code position} places from the front. */
  public void remove(int position) {
    for (int place = position; place > 0; place--) {
      bytes[index(place)] = bytes[index(place - 1)];
    }
    removeFirst();
  }

  /** Drops the newest byte, if there is one. */
  public void removeLast() {
    size = Math.max(0, size - 1);
  }

  public void clear() {
    size = 0;
  }

  private int index(int position) {
    int index = head + position;
    return index < bytes.length ? index : index - bytes.length;
  }

  @Override
  public void transfer(State state) {
    int[] values = new int[size];
    for (int i = 0; i < size; i++) {
      values[i] = get(i);
    }
    values = state.list("bytes", values, bytes.length, 0, 0xFF);
    clear();
    for (int value : values) {
      add(value);
    }
  }
}
