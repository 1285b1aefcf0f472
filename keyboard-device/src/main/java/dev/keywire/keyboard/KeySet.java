package dev.keywire.keyboard;

import java.util.EnumSet;
import java.util.Set;

/** The keys of each generation of keyboard. */
enum KeySet {
  XT,
  AT,
  ENHANCED,
  EVERY;

  private static final Set<Key> ENHANCED_KEYS = EnumSet.range(Key.BACKQUOTE, Key.PAUSE);
  private static final Set<Key> XT_KEYS = xtKeys();

  boolean has(Key key) {
    return switch (this) {
      case XT -> XT_KEYS.contains(key);
      // The 84th key is SysRq, which has since moved onto Print Screen.
      case AT -> XT_KEYS.contains(key) || key == Key.PRINT_SCREEN;
      case ENHANCED -> ENHANCED_KEYS.contains(key);
      case EVERY -> true;
    };
  }

  Set<Key> keys() {
    Set<Key> keys = EnumSet.allOf(Key.class);
    keys.removeIf(key -> !has(key));
    return keys;
  }

  /** The key of the 83-key board that did this key's job, or else the key itself. */
  static Key forerunnerOf(Key key) {
    return switch (key) {
      case CONTROL_RIGHT -> Key.CONTROL_LEFT;
      case ALT_RIGHT -> Key.ALT_LEFT;
      case INTL_HASH, INTL_BACKSLASH -> Key.BACKSLASH;
      case NUMPAD_ENTER -> Key.ENTER;
      case NUMPAD_DIVIDE -> Key.SLASH;
      case PRINT_SCREEN -> Key.NUMPAD_MULTIPLY;
      case INSERT -> Key.NUMPAD_0;
      case DELETE -> Key.NUMPAD_DECIMAL;
      case END -> Key.NUMPAD_1;
      case ARROW_DOWN -> Key.NUMPAD_2;
      case PAGE_DOWN -> Key.NUMPAD_3;
      case ARROW_LEFT -> Key.NUMPAD_4;
      case ARROW_RIGHT -> Key.NUMPAD_6;
      case HOME -> Key.NUMPAD_7;
      case ARROW_UP -> Key.NUMPAD_8;
      case PAGE_UP -> Key.NUMPAD_9;
      default -> key;
    };
  }

  private static Set<Key> xtKeys() {
    Set<Key> keys = EnumSet.noneOf(Key.class);
    for (Key key : EnumSet.range(Key.BACKQUOTE, Key.F10)) {
      keys.add(forerunnerOf(key));
    }
    keys.add(Key.SCROLL_LOCK);
    return keys;
  }
}
