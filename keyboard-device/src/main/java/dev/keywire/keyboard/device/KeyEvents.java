package dev.keywire.keyboard.device;

import dev.keywire.keyboard.Key;

/** Hears of keys once they are debounced. */
interface KeyEvents {
  void pressed(Key key);

  void released(Key key);
}
