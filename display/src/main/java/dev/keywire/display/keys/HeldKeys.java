package dev.keywire.display.keys;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.keywire.display.host.KeySink;
import dev.keywire.display.ui.Gesture;
import dev.keywire.keyboard.Key;
import java.util.List;

/** The keys of the emulated board that are down. Each stays down until nothing holds it. */
public final class HeldKeys<K> {
  private enum Holder {
    MOUSE,
    LATCH
  }

  private final SetMultimap<K, Enum<?>> holders = LinkedHashMultimap.create();
  private final KeySink<K> board;

  public HeldKeys(KeySink<K> board) {
    this.board = board;
  }

  /** Several of the host's keys may stand for one key of the board. */
  public void setByHost(K key, Key hostKey, boolean down) {
    set(key, hostKey, down);
  }

  public boolean isLatched(K key) {
    return holders.containsEntry(key, Holder.LATCH);
  }

  public boolean anyLatched() {
    return holders.containsValue(Holder.LATCH);
  }

  public void unlatchAll() {
    List.copyOf(holders.keySet()).forEach(key -> set(key, Holder.LATCH, false));
  }

  public void releaseAll() {
    holders.keySet().forEach(key -> board.set(key, false));
    holders.clear();
  }

  /** The main button holds a key, and frees a latched one; the other button latches. */
  public Gesture gestureFor(K key) {
    return new Gesture() {
      @Override
      public void press(double x) {
        set(key, Holder.MOUSE, true);
        set(key, Holder.LATCH, false);
      }

      @Override
      public void release() {
        set(key, Holder.MOUSE, false);
      }

      @Override
      public void pressSecondary() {
        set(key, Holder.LATCH, !isLatched(key));
      }
    };
  }

  private void set(K key, Enum<?> holder, boolean holds) {
    boolean wasDown = holders.containsKey(key);
    if (holds) {
      holders.put(key, holder);
    } else {
      holders.remove(key, holder);
    }
    if (holders.containsKey(key) != wasDown) {
      board.set(key, !wasDown);
    }
  }
}
