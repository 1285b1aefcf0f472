package dev.keywire.display.keys;

import com.google.common.collect.ImmutableMap;
import dev.keywire.keyboard.Key;

/** What is printed on the PC's keys, in the US layout. A line break parts upper from lower. */
final class Legends {
  /** Where the 83- and 84-key boards differ. */
  static final ImmutableMap<Key, String> MODEL_F =
      ImmutableMap.of(
          Key.NUMPAD_MULTIPLY, "PrtSc\n*",
          Key.PRINT_SCREEN, "Sys\nReq",
          Key.SCROLL_LOCK, "Scroll\nBreak");

  private static final String SHIFTED_DIGITS = ")!@#$%^&*(";

  private Legends() {}

  static String of(Key key) {
    String code = key.code();
    if (code.startsWith("Key")) {
      return code.substring("Key".length());
    }
    if (code.startsWith("Digit")) {
      char digit = code.charAt(code.length() - 1);
      return SHIFTED_DIGITS.charAt(digit - '0') + "\n" + digit;
    }
    return switch (key) {
      case BACKQUOTE -> "~\n`";
      case MINUS -> "_\n-";
      case EQUAL -> "+\n=";
      case BRACKET_LEFT -> "{\n[";
      case BRACKET_RIGHT -> "}\n]";
      case BACKSLASH, INTL_BACKSLASH -> "|\n\\";
      case INTL_HASH -> "~\n#";
      case SEMICOLON -> ":\n;";
      case QUOTE -> "\"\n'";
      case COMMA -> "<\n,";
      case PERIOD -> ">\n.";
      case SLASH -> "?\n/";
      case SPACE -> "";
      case ESCAPE -> "Esc";
      case BACKSPACE -> "⟵";
      case CAPS_LOCK -> "Caps\nLock";
      case NUM_LOCK -> "Num\nLock";
      case SCROLL_LOCK -> "Scroll\nLock";
      case PRINT_SCREEN -> "PrtSc\nSysRq";
      case PAUSE -> "Pause\nBreak";
      case SHIFT_LEFT, SHIFT_RIGHT -> "Shift";
      case CONTROL_LEFT, CONTROL_RIGHT -> "Ctrl";
      case ALT_LEFT, ALT_RIGHT -> "Alt";
      case META_LEFT, META_RIGHT -> "Win";
      case CONTEXT_MENU -> "Menu";
      case INSERT -> "Ins";
      case DELETE -> "Del";
      case PAGE_UP -> "Page\nUp";
      case PAGE_DOWN -> "Page\nDown";
      case ARROW_UP -> "↑";
      case ARROW_DOWN -> "↓";
      case ARROW_LEFT -> "←";
      case ARROW_RIGHT -> "→";
      case NUMPAD_0 -> "0\nIns";
      case NUMPAD_1 -> "1\nEnd";
      case NUMPAD_2 -> "2\n↓";
      case NUMPAD_3 -> "3\nPgDn";
      case NUMPAD_4 -> "4\n←";
      case NUMPAD_5 -> "5\n";
      case NUMPAD_6 -> "6\n→";
      case NUMPAD_7 -> "7\nHome";
      case NUMPAD_8 -> "8\n↑";
      case NUMPAD_9 -> "9\nPgUp";
      case NUMPAD_DECIMAL -> ".\nDel";
      case NUMPAD_DIVIDE -> "/";
      case NUMPAD_MULTIPLY -> "*";
      case NUMPAD_SUBTRACT -> "−";
      case NUMPAD_ADD -> "+";
      case NUMPAD_COMMA -> ",";
      case NUMPAD_ENTER -> "Enter";
      case NON_CONVERT -> "Mu-\nhen";
      case CONVERT -> "Hen-\nkan";
      case KANA_MODE -> "Kana";
      case INTL_YEN -> "¥";
      case INTL_RO -> "Ro";
      case LANG_1 -> "Han-\ngul";
      case LANG_2 -> "Han-\nja";
      case EURO -> "€";
      case WAKE_UP -> "Wake";
      case LAUNCH_MAIL -> "Mail";
      case LAUNCH_APP_1 -> "Computer";
      case LAUNCH_APP_2 -> "Calc";
      case MEDIA_SELECT -> "Media";
      case MEDIA_TRACK_PREVIOUS -> "Prev";
      case MEDIA_PLAY_PAUSE -> "Play";
      case MEDIA_STOP -> "Stop";
      case MEDIA_TRACK_NEXT -> "Next";
      case AUDIO_VOLUME_MUTE -> "Mute";
      case AUDIO_VOLUME_DOWN -> "Vol −";
      case AUDIO_VOLUME_UP -> "Vol +";
      default -> code.replace("Browser", "");
    };
  }
}
