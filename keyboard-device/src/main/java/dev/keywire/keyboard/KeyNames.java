package dev.keywire.keyboard;

import com.google.common.base.Ascii;
import dev.keywire.bus.UserText;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that people type for keys. */
final class KeyNames {
  private static final Map<String, Key> BY_NAME = new HashMap<>();

  static {
    for (Key key : Key.values()) {
      BY_NAME.put(key.code(), key);
      String name = Ascii.toLowerCase(key.code());
      BY_NAME.put(name, key);
      shorten(key, name, "key", "");
      shorten(key, name, "digit", "");
      shorten(key, name, "arrow", "");
      shorten(key, name, "numpad", "kp");
      shorten(key, name, "audio", "");
    }
    name(Key.CONTROL_LEFT, "ctrl", "control", "lctrl", "leftctrl", "ctrlleft");
    name(Key.CONTROL_RIGHT, "rctrl", "rightctrl", "ctrlright");
    name(Key.SHIFT_LEFT, "shift", "lshift", "leftshift");
    name(Key.SHIFT_RIGHT, "rshift", "rightshift");
    name(Key.ALT_LEFT, "alt", "lalt", "leftalt");
    name(Key.ALT_RIGHT, "altgr", "ralt", "rightalt");
    name(Key.META_LEFT, "win", "meta", "super", "lwin");
    name(Key.META_RIGHT, "rwin");
    name(Key.CONTEXT_MENU, "menu", "apps");
    name(Key.ESCAPE, "esc");
    name(Key.ENTER, "return", "ret");
    name(Key.BACKSPACE, "bksp", "bs");
    name(Key.SPACE, "spc");
    name(Key.INSERT, "ins");
    name(Key.DELETE, "del");
    name(Key.PAGE_UP, "pgup");
    name(Key.PAGE_DOWN, "pgdn", "pgdown");
    name(Key.CAPS_LOCK, "caps");
    name(Key.NUM_LOCK, "num");
    name(Key.SCROLL_LOCK, "scroll");
    name(Key.PRINT_SCREEN, "prtsc", "prtscr", "print", "sysrq");
    name(Key.PAUSE, "break");
    name(Key.AUDIO_VOLUME_MUTE, "mute");
    name(Key.LANG_1, "hangul");
    name(Key.LANG_2, "hanja");
    name(Key.BACKQUOTE, "`", "grave");
    name(Key.MINUS, "-");
    name(Key.EQUAL, "=", "equals");
    name(Key.BRACKET_LEFT, "[");
    name(Key.BRACKET_RIGHT, "]");
    name(Key.BACKSLASH, "\\");
    name(Key.SEMICOLON, ";");
    name(Key.QUOTE, "'");
    name(Key.COMMA, ",");
    name(Key.PERIOD, ".", "dot");
    name(Key.SLASH, "/");
  }

  private KeyNames() {}

  /** Takes {@code PAGE_UP} and {@code page-up} too, by ignoring what joins the words. */
  static @Nullable Key find(String name) {
    // Hosts in other languages name each key that they press, so a code needs no copy of its text.
    Key exact = BY_NAME.get(name);
    if (exact != null) {
      return exact;
    }
    String lower = Ascii.toLowerCase(name.strip());
    boolean hasWords = !lower.startsWith("-") && !lower.endsWith("-");
    return BY_NAME.get((hasWords ? lower.replace("-", "") : lower).replace("_", ""));
  }

  static String unknown(String name) {
    return "unknown key "
        + UserText.quote(name)
        + "; use a W3C code (KeyA, Digit1, F1, Enter, ShiftLeft, ArrowUp, Numpad0) or a short form"
        + " (a, 1, ctrl, esc, up), as listed in docs/keys.md";
  }

  private static void shorten(Key key, String name, String prefix, String replacement) {
    if (name.startsWith(prefix)) {
      BY_NAME.put(replacement + name.substring(prefix.length()), key);
    }
  }

  private static void name(Key key, String... names) {
    for (String name : names) {
      BY_NAME.put(name, key);
    }
  }
}
