package dev.keywire.display.z88;

import dev.keywire.blink.Z88Key;
import dev.keywire.display.keys.BoardShape;

/** The Z88's keys as they lie on the machine. */
final class Z88Board {
  static final BoardShape<Z88Key> SHAPE =
      BoardShape.parse(
          """
          @0,0 Esc 1 2 3 4 5 6 7 8 9 0 - = \\ Del
          @0,1 Tab*1.5 Q W E R T Y U I O P [ ] Enter*1.5 @13.75,1 Enter*1.25*2
          @0,2 Diamond*1.75 A S D F G H J K L ; ' £
          @0,3 SHIFT_LEFT*2 Z X C V B N M , . / SHIFT_RIGHT*2 Up
          @0,4 Index Menu Help Square Space*7 CAPS_LOCK Left Right Down
          """,
          Z88Key::parse,
          Z88Board::legend);

  private Z88Board() {}

  /** A name that fits a crossing of the matrix. */
  static String shortName(Z88Key key) {
    return switch (key) {
      case SHIFT_LEFT -> "L Shift";
      case SHIFT_RIGHT -> "R Shift";
      case CAPS_LOCK -> "Caps";
      case DIAMOND -> "◇";
      case SQUARE -> "□";
      case ARROW_LEFT -> "←";
      case ARROW_RIGHT -> "→";
      case ARROW_UP -> "↑";
      case ARROW_DOWN -> "↓";
      default -> key.legend();
    };
  }

  /** A key that a PC lacks has the PC's key for it on a second line. */
  private static String legend(Z88Key key) {
    return switch (key) {
      case SHIFT_LEFT, SHIFT_RIGHT -> "Shift";
      case CAPS_LOCK -> "Caps\nLock";
      case SPACE -> "";
      case DIAMOND -> "◇\n(Ctrl)";
      case SQUARE -> "□\n(Alt)";
      case INDEX, MENU, HELP -> key.legend() + "\n(" + key.pcKeys().get(0).code() + ")";
      default -> {
        String typed = key.characters();
        boolean twoSymbols = !typed.isBlank() && !Character.isLetter(typed.charAt(0));
        yield twoSymbols ? typed.charAt(1) + "\n" + typed.charAt(0) : shortName(key);
      }
    };
  }
}
