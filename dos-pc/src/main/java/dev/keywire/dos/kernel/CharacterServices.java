package dev.keywire.dos.kernel;

import dev.keywire.dos.cpu.Flags;
import dev.keywire.dos.cpu.Registers;
import java.util.function.IntConsumer;

/**
 * Functions 01h to 0Ch, on standard input and output. They have no way to report an error, so a
 * handle that is closed or fails behaves like NUL.
 */
final class CharacterServices {
  private static final int INPUT = 0;
  private static final int OUTPUT = 1;

  private final Guest guest;
  private final Registers registers;
  private final Handles handles;
  private final Devices devices;
  private final Console console;

  CharacterServices(Guest guest, Handles handles, Devices devices) {
    this.guest = guest;
    this.registers = guest.registers;
    this.handles = handles;
    this.devices = devices;
    this.console = devices.console;
  }

  void serve(int function) {
    switch (function) {
      case 0x01 -> readChecked(this::echo);
      case 0x02 -> print(new byte[] {(byte) registers.dl()}, registers.dl());
      case 0x06 -> directAccess();
      case 0x07 -> use(INPUT, in -> in.readCharacter(registers::setAl));
      case 0x08 -> readChecked(registers::setAl);
      case 0x09 -> print(guest.dsDx().bytesUpTo('$', 0x10000), '$');
      case 0x0A -> readLine();
      case 0x0B -> checkInput();
      case 0x0C -> use(INPUT, this::flushAndRead);
      default -> throw guest.unsupportedFunction();
    }
  }

  private void readChecked(IntConsumer then) {
    IntConsumer check =
        character -> {
          if (character == Console.CTRL_C) {
            console.signalBreak();
          } else {
            then.accept(character);
          }
        };
    use(INPUT, in -> in.readCharacter(check));
  }

  private void echo(int character) {
    write(new byte[] {(byte) character});
    registers.setAl(character);
  }

  private void print(byte[] text, int result) {
    if (!console.takeBreak()) {
      write(text);
      registers.setAl(result);
    }
  }

  private void write(byte[] text) {
    use(
        OUTPUT,
        out -> {
          if (out instanceof Console) {
            console.print(text);
          } else if (text.length > 0) {
            out.write(text);
          }
        });
  }

  private void directAccess() {
    if (registers.dl() != 0xFF) {
      echo(registers.dl());
      return;
    }
    use(INPUT, in -> in.poll(this::readIfReady));
  }

  private void readIfReady(boolean ready) {
    registers.setAl(0);
    registers.flags().set(Flags.ZERO, !ready);
    if (ready) {
      serve(0x07);
    }
  }

  /** The buffer holds its size, the length of the line, the line and a carriage return. */
  private void readLine() {
    FarPointer buffer = guest.dsDx();
    int limit = buffer.byteAt(0) - 1;
    if (limit < 0) {
      return;
    }
    int previous = buffer.byteAt(1);
    boolean holdsLine = previous <= limit && buffer.byteAt(2 + previous) == '\r';
    byte[] template = buffer.bytesAt(2, holdsLine ? previous : 0);
    use(INPUT, in -> in.readLine(limit, template, line -> storeLine(buffer, line)));
  }

  private static void storeLine(FarPointer buffer, byte[] line) {
    buffer.setByte(1, line.length);
    buffer.setBytes(2, line);
    buffer.setByte(2 + line.length, '\r');
  }

  private void checkInput() {
    if (!console.takeBreak()) {
      use(INPUT, in -> in.poll(this::reportInput));
    }
  }

  private void reportInput(boolean ready) {
    // The key may have come since the first look.
    if (!console.takeBreak()) {
      registers.setAl(ready ? 0xFF : 0);
    }
  }

  private void flushAndRead(OpenFile input) {
    Runnable read =
        () -> {
          switch (registers.al()) {
            case 0x01, 0x06, 0x07, 0x08, 0x0A -> serve(registers.al());
            default -> registers.setAl(0);
          }
        };
    if (input instanceof Console) {
      console.discardTypedKeys(read);
    } else {
      read.run();
    }
  }

  private void use(int handle, Use use) {
    try {
      use.on(handles.file(handle));
    } catch (DosError failure) {
      try {
        use.on(devices.nul);
      } catch (DosError e) {
        throw new AssertionError("NUL never fails", e);
      }
    }
  }

  private interface Use {
    void on(OpenFile file) throws DosError;
  }
}
