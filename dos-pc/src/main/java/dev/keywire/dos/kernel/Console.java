package dev.keywire.dos.kernel;

import dev.keywire.dos.cpu.Flags;
import dev.keywire.dos.cpu.Registers;
import dev.keywire.dos.service.Continuation;
import dev.keywire.dos.service.Platform;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The CON device. Keys come through the guest's INT 16h vector, so a resident program that hooks it
 * sees DOS's reads. Ctrl+S, Ctrl+P and ANSI escapes have no special meaning.
 */
final class Console implements OpenFile {
  static final int CTRL_C = 0x03;
  static final int BREAK_VECTOR = 0x23;

  private static final int NONE = -1;
  private static final int RAW = 0x20;
  private static final int MAX_LINE = 127;
  private static final int TAB_WIDTH = 8;

  private static final int KEYBOARD_SERVICE = 0x16;
  private static final int READ = 0x00;
  private static final int PEEK = 0x01;
  private static final int ENHANCED = 0x10;
  private static final int KEYBOARD_MODE = 0x96;

  /** What the BIOS puts into its buffer for Ctrl+Break. */
  private static final int BREAK_MARK = 0x0000;

  private final Guest guest;
  private final Registers registers;
  private final Continuation afterBreakHandler;

  /** The second half of a function key, or the Ctrl+C that Ctrl+Break stands for. */
  private int pending = NONE;

  private ByteBuffer unreadLine = ByteBuffer.allocate(0);
  private byte[] lastLine = new byte[0];
  private int column;
  private boolean raw;

  Console(Guest guest, Continuation afterBreakHandler) {
    this.guest = guest;
    this.registers = guest.registers;
    this.afterBreakHandler = afterBreakHandler;
  }

  @Override
  public int information() {
    return 0x8053 | DEVICE | (raw ? RAW : 0);
  }

  void setInformation(int bits) {
    raw = (bits & RAW) != 0;
  }

  boolean isRaw() {
    return raw;
  }

  /** INT 1Bh. */
  void noteCtrlBreak() {
    pending = CTRL_C;
  }

  /** If the next key is Ctrl+C, starts to act on it and returns true: the service must then end. */
  boolean takeBreak() {
    int next = pending != NONE ? pending : guest.platform.peekKey() & 0xFF;
    if (next == CTRL_C) {
      readCharacter(unused -> signalBreak());
    }
    return next == CTRL_C;
  }

  void signalBreak() {
    print("^C\r\n");
    guest.platform.callInterrupt(BREAK_VECTOR, afterBreakHandler);
  }

  @Override
  public void readCharacter(IntConsumer then) {
    if (pending != NONE) {
      int character = pending;
      pending = NONE;
      then.accept(character);
      return;
    }
    callBios(
        READ,
        key -> {
          int character = key & 0xFF;
          int scanCode = key >> 8;
          if (key == BREAK_MARK) {
            readCharacter(then);
          } else if (character == 0 || (character == 0xE0 && scanCode != 0)) {
            pending = scanCode;
            then.accept(0);
          } else {
            then.accept(character);
          }
        });
  }

  @Override
  public void poll(Consumer<Boolean> then) {
    if (pending != NONE) {
      then.accept(true);
      return;
    }
    callBios(
        PEEK,
        key -> {
          if (key == BREAK_MARK) {
            callBios(READ, unused -> poll(then));
          } else {
            then.accept(key != Platform.NO_KEY);
          }
        });
  }

  void discardTypedKeys(Runnable then) {
    poll(
        ready -> {
          if (ready) {
            readCharacter(unused -> discardTypedKeys(then));
          } else {
            then.run();
          }
        });
  }

  /** Gives the key word, or NO_KEY from a peek that finds none, and keeps the caller's AX. */
  private void callBios(int function, IntConsumer then) {
    int ax = registers.ax();
    registers.setAh(function | (guest.memory.read8(MemoryMap.BIOS_DATA, KEYBOARD_MODE) & ENHANCED));
    guest.platform.callInterrupt(
        KEYBOARD_SERVICE,
        flags -> {
          int key =
              function == PEEK && (flags & Flags.ZERO) != 0 ? Platform.NO_KEY : registers.ax();
          registers.setAx(ax);
          then.accept(key);
        });
  }

  @Override
  public void readLine(int limit, byte[] template, Consumer<byte[]> then) {
    new LineEditor(this, limit, template, then).readNext();
  }

  @Override
  public void read(int count, Consumer<byte[]> then) {
    if (raw) {
      readRaw(count, new ByteArrayOutputStream(), then);
    } else if (count == 0 || unreadLine.hasRemaining()) {
      then.accept(takeFromLine(count));
    } else {
      readLine(
          MAX_LINE,
          lastLine,
          line -> {
            print('\n');
            lastLine = line;
            if (line.length == 0 || line[0] != CTRL_Z) {
              unreadLine = ByteBuffer.allocate(line.length + 2);
              unreadLine.put(line).put((byte) '\r').put((byte) '\n').flip();
            }
            then.accept(takeFromLine(count));
          });
    }
  }

  private byte[] takeFromLine(int count) {
    byte[] part = new byte[Math.min(count, unreadLine.remaining())];
    unreadLine.get(part);
    return part;
  }

  private void readRaw(int count, ByteArrayOutputStream sofar, Consumer<byte[]> then) {
    if (sofar.size() == count) {
      then.accept(sofar.toByteArray());
      return;
    }
    readCharacter(
        character -> {
          sofar.write(character);
          readRaw(count, sofar, then);
        });
  }

  @Override
  public int write(byte[] data) {
    for (int i = 0; i < data.length; i++) {
      if (raw) {
        guest.platform.teletype(data[i] & 0xFF);
      } else if (data[i] == CTRL_Z) {
        return i;
      } else {
        print(data[i] & 0xFF);
      }
    }
    return data.length;
  }

  /** Where DOS believes the cursor is. It counts for itself, past the edge of the screen. */
  int column() {
    return column;
  }

  void print(String text) {
    print(CodePage.encode(text));
  }

  void print(byte[] text) {
    for (byte character : text) {
      print(character & 0xFF);
    }
  }

  void print(int character) {
    if (character == '\t') {
      print(" ".repeat(TAB_WIDTH - column % TAB_WIDTH));
      return;
    }
    if (character == '\r') {
      column = 0;
    } else if (character == '\b') {
      column = Math.max(0, column - 1);
    } else if (character >= ' ') {
      column = (column + 1) & 0xFFFF;
    }
    guest.platform.teletype(character);
  }
}
