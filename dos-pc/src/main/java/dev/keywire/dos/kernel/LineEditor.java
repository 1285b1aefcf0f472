package dev.keywire.dos.kernel;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * One line being typed. Backspace and Left erase, Esc starts again, F1 and Right copy a character
 * of the previous line, F3 copies the rest of it, and F6 is Ctrl+Z.
 */
final class LineEditor {
  private static final int BELL = 0x07;
  private static final int ESCAPE = 0x1B;
  private static final int CTRL_BACKSPACE = 0x7F;
  private static final int F1 = 0x3B;
  private static final int F3 = 0x3D;
  private static final int F6 = 0x40;
  private static final int LEFT = 0x4B;
  private static final int RIGHT = 0x4D;

  private final Console console;
  private final byte[] template;
  private final Consumer<byte[]> done;
  private final byte[] line;

  /** How many columns each character took: tabs and control characters take several. */
  private final int[] widths;

  private final int margin;
  private int length;

  LineEditor(Console console, int limit, byte[] template, Consumer<byte[]> done) {
    this.console = console;
    this.template = template;
    this.done = done;
    line = new byte[limit];
    widths = new int[limit];
    margin = console.column() & 0xFF;
  }

  void readNext() {
    console.readCharacter(this::accept);
  }

  private void accept(int character) {
    switch (character) {
      case 0 -> console.readCharacter(this::acceptFunctionKey);
      case Console.CTRL_C -> console.signalBreak();
      case '\r' -> {
        console.print('\r');
        done.accept(Arrays.copyOf(line, length));
      }
      default -> {
        edit(character);
        readNext();
      }
    }
  }

  private void edit(int character) {
    switch (character) {
      case '\b', CTRL_BACKSPACE -> erase();
      case '\n' -> console.print("\r\n");
      case ESCAPE -> {
        console.print("\\\r\n" + " ".repeat(margin));
        length = 0;
      }
      default -> append(character);
    }
  }

  private void acceptFunctionKey(int scanCode) {
    switch (scanCode) {
      case LEFT -> erase();
      case F1, RIGHT -> copyTemplateUpTo(length + 1);
      case F3 -> copyTemplateUpTo(template.length);
      case F6 -> append(OpenFile.CTRL_Z);
      default -> {}
    }
    readNext();
  }

  private void copyTemplateUpTo(int end) {
    while (length < Math.min(end, Math.min(template.length, line.length))) {
      append(template[length] & 0xFF);
    }
  }

  private void append(int character) {
    if (length == line.length) {
      console.print(BELL);
      return;
    }
    int before = console.column();
    if (character < ' ' && character != '\t') {
      console.print("^" + (char) (character + '@'));
    } else {
      console.print(character);
    }
    widths[length] = (console.column() - before) & 0xFFFF;
    line[length++] = (byte) character;
  }

  private void erase() {
    if (length > 0) {
      console.print("\b \b".repeat(widths[--length]));
    }
  }
}
