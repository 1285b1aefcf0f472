package dev.keywire.keyboard;

import dev.keywire.keyboard.codes.CodeTable;
import dev.keywire.keyboard.codes.ScanCodeSet;
import java.util.Optional;

/**
 * A physical key, named for its place on a US keyboard as in the W3C's {@code KeyboardEvent.code}.
 * What it types is up to the guest's layout.
 */
public enum Key {
  /** ` and ~, left of the digits. */
  BACKQUOTE("Backquote", 0x07_0035),
  /** 1 on the top row. */
  DIGIT_1("Digit1", 0x07_001E),
  /** 2 on the top row. */
  DIGIT_2("Digit2", 0x07_001F),
  /** 3 on the top row. */
  DIGIT_3("Digit3", 0x07_0020),
  /** 4 on the top row. */
  DIGIT_4("Digit4", 0x07_0021),
  /** 5 on the top row. */
  DIGIT_5("Digit5", 0x07_0022),
  /** 6 on the top row. */
  DIGIT_6("Digit6", 0x07_0023),
  /** 7 on the top row. */
  DIGIT_7("Digit7", 0x07_0024),
  /** 8 on the top row. */
  DIGIT_8("Digit8", 0x07_0025),
  /** 9 on the top row. */
  DIGIT_9("Digit9", 0x07_0026),
  /** 0 on the top row. */
  DIGIT_0("Digit0", 0x07_0027),
  /** - and _. */
  MINUS("Minus", 0x07_002D),
  /** = and +. */
  EQUAL("Equal", 0x07_002E),
  /** Backspace. */
  BACKSPACE("Backspace", 0x07_002A),
  /** Tab. */
  TAB("Tab", 0x07_002B),
  /** Q. */
  KEY_Q("KeyQ", 0x07_0014),
  /** W. */
  KEY_W("KeyW", 0x07_001A),
  /** E. */
  KEY_E("KeyE", 0x07_0008),
  /** R. */
  KEY_R("KeyR", 0x07_0015),
  /** T. */
  KEY_T("KeyT", 0x07_0017),
  /** Y. */
  KEY_Y("KeyY", 0x07_001C),
  /** U. */
  KEY_U("KeyU", 0x07_0018),
  /** I. */
  KEY_I("KeyI", 0x07_000C),
  /** O. */
  KEY_O("KeyO", 0x07_0012),
  /** P. */
  KEY_P("KeyP", 0x07_0013),
  /** [ and {. */
  BRACKET_LEFT("BracketLeft", 0x07_002F),
  /** ] and }. */
  BRACKET_RIGHT("BracketRight", 0x07_0030),
  /** Backslash and bar, above Enter on a 101-key board. */
  BACKSLASH("Backslash", 0x07_0031),
  /** Caps Lock. */
  CAPS_LOCK("CapsLock", 0x07_0039),
  /** A. */
  KEY_A("KeyA", 0x07_0004),
  /** S. */
  KEY_S("KeyS", 0x07_0016),
  /** D. */
  KEY_D("KeyD", 0x07_0007),
  /** F. */
  KEY_F("KeyF", 0x07_0009),
  /** G. */
  KEY_G("KeyG", 0x07_000A),
  /** H. */
  KEY_H("KeyH", 0x07_000B),
  /** J. */
  KEY_J("KeyJ", 0x07_000D),
  /** K. */
  KEY_K("KeyK", 0x07_000E),
  /** L. */
  KEY_L("KeyL", 0x07_000F),
  /** ; and :. */
  SEMICOLON("Semicolon", 0x07_0033),
  /** The two quotes. */
  QUOTE("Quote", 0x07_0034),
  /** The key tucked into Enter on a 102-key board. */
  INTL_HASH("IntlHash", 0x07_0032),
  /** Enter. */
  ENTER("Enter", 0x07_0028),
  /** Left Shift. */
  SHIFT_LEFT("ShiftLeft", 0x07_00E1),
  /** The key beside left Shift on a 102-key board. */
  INTL_BACKSLASH("IntlBackslash", 0x07_0064),
  /** Z. */
  KEY_Z("KeyZ", 0x07_001D),
  /** X. */
  KEY_X("KeyX", 0x07_001B),
  /** C. */
  KEY_C("KeyC", 0x07_0006),
  /** V. */
  KEY_V("KeyV", 0x07_0019),
  /** B. */
  KEY_B("KeyB", 0x07_0005),
  /** N. */
  KEY_N("KeyN", 0x07_0011),
  /** M. */
  KEY_M("KeyM", 0x07_0010),
  /** The comma. */
  COMMA("Comma", 0x07_0036),
  /** The full stop. */
  PERIOD("Period", 0x07_0037),
  /** / and ?. */
  SLASH("Slash", 0x07_0038),
  /** Right Shift. */
  SHIFT_RIGHT("ShiftRight", 0x07_00E5),
  /** Left Ctrl. */
  CONTROL_LEFT("ControlLeft", 0x07_00E0),
  /** Left Alt. */
  ALT_LEFT("AltLeft", 0x07_00E2),
  /** The space bar. */
  SPACE("Space", 0x07_002C),
  /** Right Alt, or AltGr. */
  ALT_RIGHT("AltRight", 0x07_00E6),
  /** Right Ctrl. */
  CONTROL_RIGHT("ControlRight", 0x07_00E4),
  /** Insert. */
  INSERT("Insert", 0x07_0049),
  /** Delete. */
  DELETE("Delete", 0x07_004C),
  /** Left in the cursor block. */
  ARROW_LEFT("ArrowLeft", 0x07_0050),
  /** Home. */
  HOME("Home", 0x07_004A),
  /** End. */
  END("End", 0x07_004D),
  /** Up in the cursor block. */
  ARROW_UP("ArrowUp", 0x07_0052),
  /** Down in the cursor block. */
  ARROW_DOWN("ArrowDown", 0x07_0051),
  /** Page Up. */
  PAGE_UP("PageUp", 0x07_004B),
  /** Page Down. */
  PAGE_DOWN("PageDown", 0x07_004E),
  /** Right in the cursor block. */
  ARROW_RIGHT("ArrowRight", 0x07_004F),
  /** Num Lock. */
  NUM_LOCK("NumLock", 0x07_0053),
  /** Keypad 7. */
  NUMPAD_7("Numpad7", 0x07_005F),
  /** Keypad 4. */
  NUMPAD_4("Numpad4", 0x07_005C),
  /** Keypad 1. */
  NUMPAD_1("Numpad1", 0x07_0059),
  /** Keypad /. */
  NUMPAD_DIVIDE("NumpadDivide", 0x07_0054),
  /** Keypad 8. */
  NUMPAD_8("Numpad8", 0x07_0060),
  /** Keypad 5. */
  NUMPAD_5("Numpad5", 0x07_005D),
  /** Keypad 2. */
  NUMPAD_2("Numpad2", 0x07_005A),
  /** Keypad 0. */
  NUMPAD_0("Numpad0", 0x07_0062),
  /** Keypad *, which is also PrtSc on the 83- and 84-key boards. */
  NUMPAD_MULTIPLY("NumpadMultiply", 0x07_0055),
  /** Keypad 9. */
  NUMPAD_9("Numpad9", 0x07_0061),
  /** Keypad 6. */
  NUMPAD_6("Numpad6", 0x07_005E),
  /** Keypad 3. */
  NUMPAD_3("Numpad3", 0x07_005B),
  /** Keypad . and Del. */
  NUMPAD_DECIMAL("NumpadDecimal", 0x07_0063),
  /** Keypad -. */
  NUMPAD_SUBTRACT("NumpadSubtract", 0x07_0056),
  /** Keypad +. */
  NUMPAD_ADD("NumpadAdd", 0x07_0057),
  /** Keypad Enter. */
  NUMPAD_ENTER("NumpadEnter", 0x07_0058),
  /** Escape. */
  ESCAPE("Escape", 0x07_0029),
  /** F1. */
  F1("F1", 0x07_003A),
  /** F2. */
  F2("F2", 0x07_003B),
  /** F3. */
  F3("F3", 0x07_003C),
  /** F4. */
  F4("F4", 0x07_003D),
  /** F5. */
  F5("F5", 0x07_003E),
  /** F6. */
  F6("F6", 0x07_003F),
  /** F7. */
  F7("F7", 0x07_0040),
  /** F8. */
  F8("F8", 0x07_0041),
  /** F9. */
  F9("F9", 0x07_0042),
  /** F10. */
  F10("F10", 0x07_0043),
  /** F11. */
  F11("F11", 0x07_0044),
  /** F12. */
  F12("F12", 0x07_0045),
  /** Print Screen and SysRq. */
  PRINT_SCREEN("PrintScreen", 0x07_0046),
  /** Scroll Lock. */
  SCROLL_LOCK("ScrollLock", 0x07_0047),
  /** Pause and Break. */
  PAUSE("Pause", 0x07_0048),
  /** The left Windows key. */
  META_LEFT("MetaLeft", 0x07_00E3),
  /** The right Windows key. */
  META_RIGHT("MetaRight", 0x07_00E7),
  /** The menu key. */
  CONTEXT_MENU("ContextMenu", 0x07_0065),
  /** Japanese Muhenkan. */
  NON_CONVERT("NonConvert", 0x07_008B),
  /** Japanese Henkan. */
  CONVERT("Convert", 0x07_008A),
  /** Japanese Katakana and Hiragana. */
  KANA_MODE("KanaMode", 0x07_0088),
  /** The Japanese yen key. */
  INTL_YEN("IntlYen", 0x07_0089),
  /** Japanese Ro, and the Brazilian slash. */
  INTL_RO("IntlRo", 0x07_0087),
  /** The Brazilian keypad's separator. */
  NUMPAD_COMMA("NumpadComma", 0x07_0085),
  /** Power. */
  POWER("Power", 0x07_0066),
  /** Sleep. */
  SLEEP("Sleep", 0x01_0082),
  /** Wake Up. */
  WAKE_UP("WakeUp", 0x01_0083),
  /** Korean Hanja, left of the space bar. */
  LANG_2("Lang2", 0x07_0091),
  /** Korean Hangul, right of the space bar. */
  LANG_1("Lang1", 0x07_0090),
  /** Browser Back. */
  BROWSER_BACK("BrowserBack", 0x0C_0224),
  /** Browser Forward. */
  BROWSER_FORWARD("BrowserForward", 0x0C_0225),
  /** Browser Stop. */
  BROWSER_STOP("BrowserStop", 0x0C_0226),
  /** Browser Refresh. */
  BROWSER_REFRESH("BrowserRefresh", 0x0C_0227),
  /** Browser Search. */
  BROWSER_SEARCH("BrowserSearch", 0x0C_0221),
  /** Browser Favorites. */
  BROWSER_FAVORITES("BrowserFavorites", 0x0C_022A),
  /** Browser Home. */
  BROWSER_HOME("BrowserHome", 0x0C_0223),
  /** Mail. */
  LAUNCH_MAIL("LaunchMail", 0x0C_018A),
  /** Mute. */
  AUDIO_VOLUME_MUTE("AudioVolumeMute", 0x07_007F),
  /** Volume down. */
  AUDIO_VOLUME_DOWN("AudioVolumeDown", 0x07_0081),
  /** Volume up. */
  AUDIO_VOLUME_UP("AudioVolumeUp", 0x07_0080),
  /** Play and pause. */
  MEDIA_PLAY_PAUSE("MediaPlayPause", 0x0C_00CD),
  /** Stop playing. */
  MEDIA_STOP("MediaStop", 0x0C_00B7),
  /** Previous track. */
  MEDIA_TRACK_PREVIOUS("MediaTrackPrevious", 0x0C_00B6),
  /** Next track. */
  MEDIA_TRACK_NEXT("MediaTrackNext", 0x0C_00B5),
  /** Media Select. */
  MEDIA_SELECT("MediaSelect", 0x0C_0183),
  /** My Computer. */
  LAUNCH_APP_1("LaunchApp1", 0x0C_0194),
  /** Calculator. */
  LAUNCH_APP_2("LaunchApp2", 0x0C_0192),
  /** The Elan encoder's Fn, which sends nothing itself. */
  FN("Fn", 0),
  /** The Elan encoder's M/Mode, which sends nothing itself. The W3C has no name for it. */
  MODE("Mode", 0),
  /** The Elan encoder's euro key. The W3C has no name for it. */
  EURO("Euro", 0);

  private static final int KEYBOARD_PAGE = 0x07;
  private static final Key[] ALL = values();

  private final String code;
  private final int usbUsage;

  Key(String code, int usbUsage) {
    this.code = code;
    this.usbUsage = usbUsage;
  }

  /** Returns the W3C name, such as {@code KeyA} or {@code ShiftLeft}. */
  public String code() {
    return code;
  }

  /** Returns the USB HID usage with its page in the upper 16 bits, or 0 if the key has none. */
  public int usbUsage() {
    return usbUsage;
  }

  /**
   * Returns the key with this W3C name or short form ({@code a}, {@code ctrl}, {@code esc}), in any
   * letter case.
   *
   * @throws IllegalArgumentException if there is none; the message names the choices
   */
  public static Key parse(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException(KeyNames.unknown(name)));
  }

  /** Returns what {@link #parse} would, or nothing for an unknown name. */
  public static Optional<Key> find(String name) {
    return Optional.ofNullable(KeyNames.find(name));
  }

  /**
   * Returns the key with this USB HID usage. The page goes in the upper 16 bits; without one it is
   * the keyboard page, so that SDL's scancodes and boot reports can be passed as they are.
   */
  public static Optional<Key> fromUsbUsage(int usage) {
    int wanted = (usage >>> 16) == 0 ? (KEYBOARD_PAGE << 16) | usage : usage;
    for (Key key : ALL) {
      if (key.usbUsage == wanted) {
        return Optional.of(key);
      }
    }
    // Keyboards report these four on the pages below far more often than on the keyboard page.
    return switch (wanted) {
      case 0x01_0081 -> Optional.of(POWER);
      case 0x0C_00E2 -> Optional.of(AUDIO_VOLUME_MUTE);
      case 0x0C_00E9 -> Optional.of(AUDIO_VOLUME_UP);
      case 0x0C_00EA -> Optional.of(AUDIO_VOLUME_DOWN);
      default -> Optional.empty();
    };
  }

  /**
   * Returns the key with this make code in scan code set 1, prefix included: {@code 0x1E}, {@code
   * 0xE048}, or {@code 0xE11D45} for Pause. SysRq ({@code 0x54}) gives {@link #PRINT_SCREEN}, Break
   * ({@code 0xE046}) gives {@link #PAUSE}, and a fake shift such as {@code 0xE02A} gives nothing.
   */
  public static Optional<Key> fromSet1(int makeCode) {
    return Optional.ofNullable(CodeTable.MULTIMEDIA.keyOf(ScanCodeSet.SET_1, makeCode));
  }
}
