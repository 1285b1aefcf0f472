package dev.keywire.display.host;

/** Takes presses and releases of keys of type {@code K}. */
@FunctionalInterface
public interface KeySink<K> {
  void set(K key, boolean down);
}
