package dev.keywire.keyboard.codes;

import static dev.keywire.keyboard.codes.KeyType.MAKE;
import static dev.keywire.keyboard.codes.KeyType.MAKE_BREAK;
import static dev.keywire.keyboard.codes.KeyType.TYPEMATIC;
import static dev.keywire.keyboard.codes.ScanCodes.NO_CODE;

import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.codes.ScanCodes.Rule;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some keys and their scan codes, a row for each. Instances are immutable.
 *
 * <p>The rows here are from the EM83053 datasheet, checked against Zilog's and National's notes.
 */
@SuppressWarnings("EnumOrdinal") // Only as an index, on the path of every keystroke.
public final class CodeTable {
  private static final ScanCodes SILENT =
      new ScanCodes(NO_CODE, NO_CODE, NO_CODE, MAKE, Rule.MAKE_ONLY);

  public static final CodeTable EMPTY =
      new CodeTable(new Key[0], new ScanCodes[Key.values().length]);

  /** The 83 keys of the PC and XT. A row is: key, set 1, set 2, set 3, type in set 3, rule. */
  public static final CodeTable XT =
      EMPTY
          .with(Key.BACKQUOTE, 0x29, 0x0E, 0x0E, TYPEMATIC)
          .with(Key.DIGIT_1, 0x02, 0x16, 0x16, TYPEMATIC)
          .with(Key.DIGIT_2, 0x03, 0x1E, 0x1E, TYPEMATIC)
          .with(Key.DIGIT_3, 0x04, 0x26, 0x26, TYPEMATIC)
          .with(Key.DIGIT_4, 0x05, 0x25, 0x25, TYPEMATIC)
          .with(Key.DIGIT_5, 0x06, 0x2E, 0x2E, TYPEMATIC)
          .with(Key.DIGIT_6, 0x07, 0x36, 0x36, TYPEMATIC)
          .with(Key.DIGIT_7, 0x08, 0x3D, 0x3D, TYPEMATIC)
          .with(Key.DIGIT_8, 0x09, 0x3E, 0x3E, TYPEMATIC)
          .with(Key.DIGIT_9, 0x0A, 0x46, 0x46, TYPEMATIC)
          .with(Key.DIGIT_0, 0x0B, 0x45, 0x45, TYPEMATIC)
          .with(Key.MINUS, 0x0C, 0x4E, 0x4E, TYPEMATIC)
          .with(Key.EQUAL, 0x0D, 0x55, 0x55, TYPEMATIC)
          .with(Key.BACKSPACE, 0x0E, 0x66, 0x66, TYPEMATIC)
          .with(Key.TAB, 0x0F, 0x0D, 0x0D, TYPEMATIC)
          .with(Key.KEY_Q, 0x10, 0x15, 0x15, TYPEMATIC)
          .with(Key.KEY_W, 0x11, 0x1D, 0x1D, TYPEMATIC)
          .with(Key.KEY_E, 0x12, 0x24, 0x24, TYPEMATIC)
          .with(Key.KEY_R, 0x13, 0x2D, 0x2D, TYPEMATIC)
          .with(Key.KEY_T, 0x14, 0x2C, 0x2C, TYPEMATIC)
          .with(Key.KEY_Y, 0x15, 0x35, 0x35, TYPEMATIC)
          .with(Key.KEY_U, 0x16, 0x3C, 0x3C, TYPEMATIC)
          .with(Key.KEY_I, 0x17, 0x43, 0x43, TYPEMATIC)
          .with(Key.KEY_O, 0x18, 0x44, 0x44, TYPEMATIC)
          .with(Key.KEY_P, 0x19, 0x4D, 0x4D, TYPEMATIC)
          .with(Key.BRACKET_LEFT, 0x1A, 0x54, 0x54, TYPEMATIC)
          .with(Key.BRACKET_RIGHT, 0x1B, 0x5B, 0x5B, TYPEMATIC)
          .with(Key.BACKSLASH, 0x2B, 0x5D, 0x5C, TYPEMATIC)
          .with(Key.CAPS_LOCK, 0x3A, 0x58, 0x14, MAKE_BREAK)
          .with(Key.KEY_A, 0x1E, 0x1C, 0x1C, TYPEMATIC)
          .with(Key.KEY_S, 0x1F, 0x1B, 0x1B, TYPEMATIC)
          .with(Key.KEY_D, 0x20, 0x23, 0x23, TYPEMATIC)
          .with(Key.KEY_F, 0x21, 0x2B, 0x2B, TYPEMATIC)
          .with(Key.KEY_G, 0x22, 0x34, 0x34, TYPEMATIC)
          .with(Key.KEY_H, 0x23, 0x33, 0x33, TYPEMATIC)
          .with(Key.KEY_J, 0x24, 0x3B, 0x3B, TYPEMATIC)
          .with(Key.KEY_K, 0x25, 0x42, 0x42, TYPEMATIC)
          .with(Key.KEY_L, 0x26, 0x4B, 0x4B, TYPEMATIC)
          .with(Key.SEMICOLON, 0x27, 0x4C, 0x4C, TYPEMATIC)
          .with(Key.QUOTE, 0x28, 0x52, 0x52, TYPEMATIC)
          .with(Key.ENTER, 0x1C, 0x5A, 0x5A, TYPEMATIC)
          .with(Key.SHIFT_LEFT, 0x2A, 0x12, 0x12, MAKE_BREAK)
          .with(Key.KEY_Z, 0x2C, 0x1A, 0x1A, TYPEMATIC)
          .with(Key.KEY_X, 0x2D, 0x22, 0x22, TYPEMATIC)
          .with(Key.KEY_C, 0x2E, 0x21, 0x21, TYPEMATIC)
          .with(Key.KEY_V, 0x2F, 0x2A, 0x2A, TYPEMATIC)
          .with(Key.KEY_B, 0x30, 0x32, 0x32, TYPEMATIC)
          .with(Key.KEY_N, 0x31, 0x31, 0x31, TYPEMATIC)
          .with(Key.KEY_M, 0x32, 0x3A, 0x3A, TYPEMATIC)
          .with(Key.COMMA, 0x33, 0x41, 0x41, TYPEMATIC)
          .with(Key.PERIOD, 0x34, 0x49, 0x49, TYPEMATIC)
          .with(Key.SLASH, 0x35, 0x4A, 0x4A, TYPEMATIC)
          .with(Key.SHIFT_RIGHT, 0x36, 0x59, 0x59, MAKE_BREAK)
          .with(Key.CONTROL_LEFT, 0x1D, 0x14, 0x11, MAKE_BREAK)
          .with(Key.ALT_LEFT, 0x38, 0x11, 0x19, MAKE_BREAK)
          .with(Key.SPACE, 0x39, 0x29, 0x29, TYPEMATIC)
          .with(Key.NUM_LOCK, 0x45, 0x77, 0x76, MAKE)
          .with(Key.NUMPAD_7, 0x47, 0x6C, 0x6C, MAKE)
          .with(Key.NUMPAD_4, 0x4B, 0x6B, 0x6B, MAKE)
          .with(Key.NUMPAD_1, 0x4F, 0x69, 0x69, MAKE)
          .with(Key.NUMPAD_8, 0x48, 0x75, 0x75, MAKE)
          .with(Key.NUMPAD_5, 0x4C, 0x73, 0x73, MAKE)
          .with(Key.NUMPAD_2, 0x50, 0x72, 0x72, MAKE)
          .with(Key.NUMPAD_0, 0x52, 0x70, 0x70, MAKE)
          .with(Key.NUMPAD_MULTIPLY, 0x37, 0x7C, 0x7E, MAKE)
          .with(Key.NUMPAD_9, 0x49, 0x7D, 0x7D, MAKE)
          .with(Key.NUMPAD_6, 0x4D, 0x74, 0x74, MAKE)
          .with(Key.NUMPAD_3, 0x51, 0x7A, 0x7A, MAKE)
          .with(Key.NUMPAD_DECIMAL, 0x53, 0x71, 0x71, MAKE)
          .with(Key.NUMPAD_SUBTRACT, 0x4A, 0x7B, 0x84, MAKE)
          .with(Key.NUMPAD_ADD, 0x4E, 0x79, 0x7C, TYPEMATIC)
          .with(Key.ESCAPE, 0x01, 0x76, 0x08, MAKE)
          .with(Key.F1, 0x3B, 0x05, 0x07, MAKE)
          .with(Key.F2, 0x3C, 0x06, 0x0F, MAKE)
          .with(Key.F3, 0x3D, 0x04, 0x17, MAKE)
          .with(Key.F4, 0x3E, 0x0C, 0x1F, MAKE)
          .with(Key.F5, 0x3F, 0x03, 0x27, MAKE)
          .with(Key.F6, 0x40, 0x0B, 0x2F, MAKE)
          .with(Key.F7, 0x41, 0x83, 0x37, MAKE)
          .with(Key.F8, 0x42, 0x0A, 0x3F, MAKE)
          .with(Key.F9, 0x43, 0x01, 0x47, MAKE)
          .with(Key.F10, 0x44, 0x09, 0x4F, MAKE)
          .with(Key.SCROLL_LOCK, 0x46, 0x7E, 0x5F, MAKE);

  /** The AT's 84th key is SysRq, which has since moved onto Print Screen. */
  public static final CodeTable AT =
      XT.with(Key.PRINT_SCREEN, 0xE037, 0xE07C, 0x57, MAKE, Rule.PRINT_SCREEN);

  /** The keys of both the 101- and the 102-key board. */
  public static final CodeTable ENHANCED =
      AT.with(Key.INTL_HASH, 0x2B, 0x5D, 0x53, TYPEMATIC)
          .with(Key.INTL_BACKSLASH, 0x56, 0x61, 0x13, TYPEMATIC)
          .with(Key.ALT_RIGHT, 0xE038, 0xE011, 0x39, MAKE)
          .with(Key.CONTROL_RIGHT, 0xE01D, 0xE014, 0x58, MAKE)
          .with(Key.INSERT, 0xE052, 0xE070, 0x67, MAKE, Rule.NAVIGATION)
          .with(Key.DELETE, 0xE053, 0xE071, 0x64, TYPEMATIC, Rule.NAVIGATION)
          .with(Key.ARROW_LEFT, 0xE04B, 0xE06B, 0x61, TYPEMATIC, Rule.NAVIGATION)
          .with(Key.HOME, 0xE047, 0xE06C, 0x6E, MAKE, Rule.NAVIGATION)
          .with(Key.END, 0xE04F, 0xE069, 0x65, MAKE, Rule.NAVIGATION)
          .with(Key.ARROW_UP, 0xE048, 0xE075, 0x63, TYPEMATIC, Rule.NAVIGATION)
          .with(Key.ARROW_DOWN, 0xE050, 0xE072, 0x60, TYPEMATIC, Rule.NAVIGATION)
          .with(Key.PAGE_UP, 0xE049, 0xE07D, 0x6F, MAKE, Rule.NAVIGATION)
          .with(Key.PAGE_DOWN, 0xE051, 0xE07A, 0x6D, MAKE, Rule.NAVIGATION)
          .with(Key.ARROW_RIGHT, 0xE04D, 0xE074, 0x6A, TYPEMATIC, Rule.NAVIGATION)
          .with(Key.NUMPAD_DIVIDE, 0xE035, 0xE04A, 0x77, MAKE, Rule.NUMPAD_DIVIDE)
          .with(Key.NUMPAD_ENTER, 0xE01C, 0xE05A, 0x79, MAKE)
          .with(Key.F11, 0x57, 0x78, 0x56, MAKE)
          .with(Key.F12, 0x58, 0x07, 0x5E, MAKE)
          .with(Key.PAUSE, 0xE11D45, 0xE11477, 0x62, MAKE, Rule.PAUSE);

  /** The EM83053's keys. A code from an unknown keyboard is looked up here. */
  public static final CodeTable MULTIMEDIA =
      ENHANCED
          .with(Key.META_LEFT, 0xE05B, 0xE01F, 0x8B, MAKE_BREAK)
          .with(Key.META_RIGHT, 0xE05C, 0xE027, 0x8C, MAKE_BREAK)
          .with(Key.CONTEXT_MENU, 0xE05D, 0xE02F, 0x8D, MAKE_BREAK)
          .with(Key.NON_CONVERT, 0x7B, 0x67, 0x85, MAKE)
          .with(Key.CONVERT, 0x79, 0x64, 0x86, MAKE)
          .with(Key.KANA_MODE, 0x70, 0x13, 0x87, MAKE)
          .with(Key.INTL_YEN, 0x7D, 0x6A, 0x5D, TYPEMATIC)
          .with(Key.INTL_RO, 0x73, 0x51, 0x51, TYPEMATIC)
          .with(Key.NUMPAD_COMMA, 0x7E, 0x6D, 0x7B, TYPEMATIC)
          .with(Key.POWER, 0xE05E, 0xE037, NO_CODE, MAKE)
          .with(Key.SLEEP, 0xE05F, 0xE03F, NO_CODE, MAKE)
          .with(Key.WAKE_UP, 0xE063, 0xE05E, NO_CODE, MAKE)
          .with(Key.LANG_2, 0xF1, 0xF1, 0xF1, MAKE, Rule.MAKE_ONLY)
          .with(Key.LANG_1, 0xF2, 0xF2, 0xF2, MAKE, Rule.MAKE_ONLY)
          .with(Key.BROWSER_BACK, 0xE06A, 0xE038, NO_CODE, MAKE)
          .with(Key.BROWSER_FORWARD, 0xE069, 0xE030, NO_CODE, MAKE)
          .with(Key.BROWSER_STOP, 0xE068, 0xE028, NO_CODE, MAKE)
          .with(Key.BROWSER_REFRESH, 0xE067, 0xE020, NO_CODE, MAKE)
          .with(Key.BROWSER_SEARCH, 0xE065, 0xE010, NO_CODE, MAKE)
          .with(Key.BROWSER_FAVORITES, 0xE066, 0xE018, NO_CODE, MAKE)
          .with(Key.BROWSER_HOME, 0xE032, 0xE03A, NO_CODE, MAKE)
          .with(Key.LAUNCH_MAIL, 0xE06C, 0xE048, NO_CODE, MAKE)
          .with(Key.AUDIO_VOLUME_MUTE, 0xE020, 0xE023, NO_CODE, MAKE)
          .with(Key.AUDIO_VOLUME_DOWN, 0xE02E, 0xE021, NO_CODE, MAKE)
          .with(Key.AUDIO_VOLUME_UP, 0xE030, 0xE032, NO_CODE, MAKE)
          .with(Key.MEDIA_PLAY_PAUSE, 0xE022, 0xE034, NO_CODE, MAKE)
          .with(Key.MEDIA_STOP, 0xE024, 0xE03B, NO_CODE, MAKE)
          .with(Key.MEDIA_TRACK_PREVIOUS, 0xE010, 0xE015, NO_CODE, MAKE)
          .with(Key.MEDIA_TRACK_NEXT, 0xE019, 0xE04D, NO_CODE, MAKE)
          .with(Key.MEDIA_SELECT, 0xE06D, 0xE050, NO_CODE, MAKE)
          .with(Key.LAUNCH_APP_1, 0xE06B, 0xE040, NO_CODE, MAKE)
          .with(Key.LAUNCH_APP_2, 0xE021, 0xE02B, NO_CODE, MAKE)
          .withSilent(Key.FN)
          .withSilent(Key.MODE)
          .withSilent(Key.EURO);

  /** In the order in which they were added. */
  private final Key[] keys;

  private final ScanCodes[] byKey;

  private CodeTable(Key[] keys, ScanCodes[] byKey) {
    this.keys = keys;
    this.byKey = byKey;
  }

  /** This table with one more key, or with other codes for a key that it has. */
  public CodeTable with(Key key, int set1, int set2, int set3, KeyType type) {
    return with(key, set1, set2, set3, type, Rule.PLAIN);
  }

  public CodeTable with(Key key, int set1, int set2, int set3, KeyType type, Rule rule) {
    return withRow(key, new ScanCodes(set1, set2, set3, type, rule));
  }

  /** This table with a key that the firmware keeps to itself. */
  public CodeTable withSilent(Key key) {
    return withRow(key, SILENT);
  }

  private CodeTable withRow(Key key, ScanCodes row) {
    Key[] more = keys;
    if (!has(key)) {
      more = Arrays.copyOf(keys, keys.length + 1);
      more[keys.length] = key;
    }
    ScanCodes[] rows = byKey.clone();
    rows[key.ordinal()] = row;
    return new CodeTable(more, rows);
  }

  public CodeTable without(Key... missing) {
    CodeTable table = EMPTY;
    for (Key key : keys) {
      table = List.of(missing).contains(key) ? table : table.withRow(key, of(key));
    }
    return table;
  }

  /** This table, and then the other's rows for the keys that this one lacks. */
  public CodeTable followedBy(CodeTable other) {
    CodeTable table = this;
    for (Key key : other.keys) {
      table = has(key) ? table : table.withRow(key, other.of(key));
    }
    return table;
  }

  public boolean has(Key key) {
    return byKey[key.ordinal()] != null;
  }

  /** The row of a key. One that the table lacks has no code in any set. */
  public ScanCodes of(Key key) {
    return has(key) ? byKey[key.ordinal()] : SILENT;
  }

  /** The key that makes this code. Where two share one, as Backslash and IntlHash do, the first. */
  public @Nullable Key keyOf(ScanCodeSet set, int makeCode) {
    if (makeCode == NO_CODE) {
      return null;
    }
    for (Key key : keys) {
      ScanCodes row = of(key);
      if (set.codeOf(row) == makeCode
          || (row.rule() == Rule.PRINT_SCREEN && set.sysRqCode() == makeCode)
          || (row.rule() == Rule.PAUSE && set.ctrlBreakCode() == makeCode)) {
        return key;
      }
    }
    return null;
  }

  /** The make code of a Shift key behind E0, which no key sends of its own. */
  public int fakeShift(ScanCodeSet set, Key shift) {
    return (ScanCodeSet.EXTENDED_PREFIX << 8) | set.codeOf(of(shift));
  }
}
