package dev.keywire.keyboard.device;

import com.google.common.base.Splitter;
import dev.keywire.keyboard.Key;

/**
 * Where each key sits in the EM83053's matrix of 18 driven columns and 8 sensed rows.
 *
 * <p>The Zilog and National boards use it too, because their own figures are not legible in the
 * copies we have. Their keys fill the first 16 columns, which is how many those chips drive.
 */
@SuppressWarnings("EnumOrdinal") // Only as an index, on the path of every keystroke.
final class Wiring {
  static final int COLUMNS = 18;
  static final int ROWS = 8;

  /**
   * Columns C0 to C17 in turn, each from R0 to R7, with a blank (_) where there is no key. The
   * datasheet gives Power, Sleep and WakeUp a second place each, for other layouts: C11 R7, C12 R7
   * and C15 R0.
   */
  private static final String TABLE =
      """
      Pause    Power      Euro       Sleep          RCtrl     WakeUp      LCtrl      F5
      Q        Tab        A          Esc            Z         NonConvert  Backquote  1
      W        Caps       S          IntlBackslash  X         Convert     F1         2
      E        F3         D          F4             C         KanaMode    F2         3
      R        T          F          G              V         B           5          4
      U        Y          J          H              M         N           6          7
      I        ]          K          F6             Comma     IntlRo      Equal      8
      O        F7         L          _              Period    Menu        F8         9
      P        [          Semicolon  Quote          IntlHash  Slash       Minus      0
      Scroll   _          Fn         LAlt           Mode      RAlt        _          Print
      IntlYen  Backspace  Backslash  F11            Enter     F12         F9         F10

      Kp7    Kp4      Kp1      Space      Num             Down        Del   _
      Kp8    Kp5      Kp2      Kp0        KpDivide        Right       Ins   _
      Kp9    Kp6      Kp3      KpDecimal  KpMultiply      KpSubtract  PgUp  PgDn
      KpAdd  KpComma  KpEnter  Up         MediaPlayPause  Left        Home  End

      _  LShift  RShift  VolumeDown
          VolumeUp  MediaTrackNext  MediaTrackPrevious  MediaSelect
      LaunchMail  LWin  BrowserForward  BrowserStop
          BrowserBack  BrowserRefresh  Mute  BrowserSearch
      Hanja  BrowserFavorites  RWin  LaunchApp1
          MediaStop  LaunchApp2  BrowserHome  Hangul
      """;

  /** Each key's place in the table, by ordinal. */
  private static final int[] CELLS = readTable();

  private Wiring() {}

  static int columnOf(Key key) {
    return CELLS[key.ordinal()] / ROWS;
  }

  static int rowOf(Key key) {
    return CELLS[key.ordinal()] % ROWS;
  }

  private static int[] readTable() {
    int[] cells = new int[Key.values().length];
    int cell = 0;
    for (String name : Splitter.on(' ').omitEmptyStrings().split(TABLE.replace('\n', ' '))) {
      if (!name.equals("_")) {
        cells[Key.parse(name).ordinal()] = cell;
      }
      cell++;
    }
    return cells;
  }
}
