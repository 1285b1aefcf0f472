package dev.keywire.dos.kernel;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** A file or device that never keeps a reader waiting. */
abstract class ReadyFile implements OpenFile {
  abstract byte[] read(int count) throws DosError;

  @Override
  public final void read(int count, Consumer<byte[]> then) throws DosError {
    then.accept(read(count));
  }

  abstract boolean isAtEnd() throws DosError;

  @Override
  public final void readCharacter(IntConsumer then) throws DosError {
    then.accept(isAtEnd() ? CTRL_Z : nextByte());
  }

  @Override
  public final void readLine(int limit, byte[] template, Consumer<byte[]> then) throws DosError {
    var line = new ByteArrayOutputStream();
    for (int c = nextByte(); c != '\r' && c >= 0; c = nextByte()) {
      if (c != '\n' && line.size() < limit) {
        line.write(c);
      }
    }
    then.accept(line.toByteArray());
  }

  @Override
  public final void poll(Consumer<Boolean> then) throws DosError {
    then.accept(!isAtEnd());
  }

  private int nextByte() throws DosError {
    byte[] one = read(1);
    return one.length == 0 ? -1 : one[0] & 0xFF;
  }
}
