package dev.keywire.blink;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import dev.keywire.keyboard.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The Z88's 64 keys with their UK legends, in the order of the matrix. */
public enum Z88Key {
  /** A15, D7. */
  SHIFT_RIGHT("Right Shift", "", Key.SHIFT_RIGHT),
  /** A15, D6. */
  SQUARE("Square", "", Key.ALT_LEFT, Key.ALT_RIGHT),
  /** A15, D5. */
  ESCAPE("Esc", "", Key.ESCAPE),
  /** A15, D4. */
  INDEX("Index", "", Key.F2),
  /** A15, D3. */
  CAPS_LOCK("Caps Lock", "", Key.CAPS_LOCK),
  /** A15, D2. */
  PERIOD(".", ".>", Key.PERIOD),
  /** A15, D1. */
  SLASH("/", "/?", Key.SLASH),
  /** A15, D0. */
  POUND("£", "£~", Key.BACKQUOTE, Key.INTL_HASH),
  /** A14, D7. */
  HELP("Help", "", Key.F1),
  /** A14, D6. */
  SHIFT_LEFT("Left Shift", "", Key.SHIFT_LEFT),
  /** A14, D5. */
  TAB("Tab", "\t\t", Key.TAB),
  /** A14, D4. */
  DIAMOND("Diamond", "", Key.CONTROL_LEFT, Key.CONTROL_RIGHT),
  /** A14, D3. */
  MENU("Menu", "", Key.F3, Key.CONTEXT_MENU),
  /** A14, D2. */
  COMMA(",", ",<", Key.COMMA),
  /** A14, D1. */
  SEMICOLON(";", ";:", Key.SEMICOLON),
  /** A14, D0. */
  QUOTE("'", "'\"", Key.QUOTE),
  /** A13, D7. */
  BRACKET_LEFT("[", "[{", Key.BRACKET_LEFT),
  /** A13, D6. */
  SPACE("Space", "  ", Key.SPACE),
  /** A13, D5. */
  DIGIT_1("1", "1!", Key.DIGIT_1),
  /** A13, D4. */
  KEY_Q("Q", "qQ", Key.KEY_Q),
  /** A13, D3. */
  KEY_A("A", "aA", Key.KEY_A),
  /** A13, D2. */
  KEY_Z("Z", "zZ", Key.KEY_Z),
  /** A13, D1. */
  KEY_L("L", "lL", Key.KEY_L),
  /** A13, D0. */
  DIGIT_0("0", "0)", Key.DIGIT_0),
  /** A12, D7. */
  BRACKET_RIGHT("]", "]}", Key.BRACKET_RIGHT),
  /** A12, D6. */
  ARROW_LEFT("Left", "", Key.ARROW_LEFT),
  /** A12, D5. */
  DIGIT_2("2", "2@", Key.DIGIT_2),
  /** A12, D4. */
  KEY_W("W", "wW", Key.KEY_W),
  /** A12, D3. */
  KEY_S("S", "sS", Key.KEY_S),
  /** A12, D2. */
  KEY_X("X", "xX", Key.KEY_X),
  /** A12, D1. */
  KEY_M("M", "mM", Key.KEY_M),
  /** A12, D0. */
  KEY_P("P", "pP", Key.KEY_P),
  /** A11, D7. */
  MINUS("-", "-_", Key.MINUS),
  /** A11, D6. */
  ARROW_RIGHT("Right", "", Key.ARROW_RIGHT),
  /** A11, D5. */
  DIGIT_3("3", "3#", Key.DIGIT_3),
  /** A11, D4. */
  KEY_E("E", "eE", Key.KEY_E),
  /** A11, D3. */
  KEY_D("D", "dD", Key.KEY_D),
  /** A11, D2. */
  KEY_C("C", "cC", Key.KEY_C),
  /** A11, D1. */
  KEY_K("K", "kK", Key.KEY_K),
  /** A11, D0. */
  DIGIT_9("9", "9(", Key.DIGIT_9),
  /** A10, D7. */
  EQUAL("=", "=+", Key.EQUAL),
  /** A10, D6. */
  ARROW_DOWN("Down", "", Key.ARROW_DOWN),
  /** A10, D5. */
  DIGIT_4("4", "4$", Key.DIGIT_4),
  /** A10, D4. */
  KEY_R("R", "rR", Key.KEY_R),
  /** A10, D3. */
  KEY_F("F", "fF", Key.KEY_F),
  /** A10, D2. */
  KEY_V("V", "vV", Key.KEY_V),
  /** A10, D1. */
  KEY_J("J", "jJ", Key.KEY_J),
  /** A10, D0. */
  KEY_O("O", "oO", Key.KEY_O),
  /** A9, D7. */
  BACKSLASH("\\", "\\|", Key.BACKSLASH),
  /** A9, D6. */
  ARROW_UP("Up", "", Key.ARROW_UP),
  /** A9, D5. */
  DIGIT_5("5", "5%", Key.DIGIT_5),
  /** A9, D4. */
  KEY_T("T", "tT", Key.KEY_T),
  /** A9, D3. */
  KEY_G("G", "gG", Key.KEY_G),
  /** A9, D2. */
  KEY_B("B", "bB", Key.KEY_B),
  /** A9, D1. */
  KEY_U("U", "uU", Key.KEY_U),
  /** A9, D0. */
  KEY_I("I", "iI", Key.KEY_I),
  /** A8, D7. */
  DELETE("Del", "", Key.BACKSPACE, Key.DELETE),
  /** A8, D6. */
  ENTER("Enter", "\n\n", Key.ENTER, Key.NUMPAD_ENTER),
  /** A8, D5. */
  DIGIT_6("6", "6^", Key.DIGIT_6),
  /** A8, D4. */
  KEY_Y("Y", "yY", Key.KEY_Y),
  /** A8, D3. */
  KEY_H("H", "hH", Key.KEY_H),
  /** A8, D2. */
  KEY_N("N", "nN", Key.KEY_N),
  /** A8, D1. */
  DIGIT_7("7", "7&", Key.DIGIT_7),
  /** A8, D0. */
  DIGIT_8("8", "8*", Key.DIGIT_8);

  private static final Z88Key[] ALL = values();
  private static final List<Optional<Z88Key>> BY_PC_KEY = indexByPcKey();

  private final String legend;
  private final String characters;
  private final ImmutableList<Key> pcKeys;

  Z88Key(String legend, String characters, Key... pcKeys) {
    this.legend = legend;
    this.characters = characters;
    this.pcKeys = ImmutableList.copyOf(pcKeys);
  }

  /** What is on the key, such as {@code Q}, {@code £} or {@code Diamond}. */
  public String legend() {
    return legend;
  }

  /** What the key types alone and then with Shift, or the empty string if it types nothing. */
  public String characters() {
    return characters;
  }

  /** The one or two PC keys that stand for this key. */
  public List<Key> pcKeys() {
    return pcKeys;
  }

  /** The address line that selects the key, from 8 to 15. */
  public int addressLine() {
    return 15 - ordinal() / 8;
  }

  /** The data line that the key pulls low, from 0 to 7. */
  public int dataLine() {
    return 7 - ordinal() % 8;
  }

  /** The key's bit in a set of keys: A8 has the lowest byte, and D0 each byte's lowest bit. */
  public long bit() {
    return Long.MIN_VALUE >>> ordinal();
  }

  /** The keys whose {@link #bit} is set, in the order of the matrix. */
  public static List<Z88Key> in(long keys) {
    List<Z88Key> found = new ArrayList<>();
    for (Z88Key key : ALL) {
      if ((keys & key.bit()) != 0) {
        found.add(key);
      }
    }
    return found;
  }

  /** The key that a PC key stands for, if any. */
  public static Optional<Z88Key> of(Key pcKey) {
    return BY_PC_KEY.get(pcKey.ordinal());
  }

  /**
   * The key with this legend or constant's name, or with any name that {@link Key#parse} takes for
   * one of its PC keys. Letter case does not matter.
   *
   * @throws IllegalArgumentException naming the choices, if there is none
   */
  public static Z88Key parse(String name) {
    for (Z88Key key : ALL) {
      if (Ascii.equalsIgnoreCase(name, key.legend) || Ascii.equalsIgnoreCase(name, key.name())) {
        return key;
      }
    }
    return Key.find(name)
        .flatMap(Z88Key::of)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the Z88 has no key '"
                        + Ascii.truncate(name, 40, "...")
                        + "'; use a PC key's name (KeyA, a, 1, ShiftLeft, Enter, esc, up) or"
                        + " Diamond, Square, Index, Menu, Help or Pound"));
  }

  private static List<Optional<Z88Key>> indexByPcKey() {
    List<Optional<Z88Key>> index =
        new ArrayList<>(Collections.nCopies(Key.values().length, Optional.empty()));
    for (Z88Key key : ALL) {
      for (Key pcKey : key.pcKeys) {
        index.set(pcKey.ordinal(), Optional.of(key));
      }
    }
    return index;
  }
}
