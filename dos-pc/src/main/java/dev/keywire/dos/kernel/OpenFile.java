package dev.keywire.dos.kernel;

import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * What a handle leads to. The console must let the guest run while it waits for keys, so a read
 * hands its result to a continuation, and has to be the last thing that a service does.
 */
interface OpenFile {
  /** Marks a character device in {@link #information}. */
  int DEVICE = 0x80;

  int CTRL_Z = 0x1A;

  /** The word that function 4400h returns. */
  int information();

  void read(int count, Consumer<byte[]> then) throws DosError;

  /** Gives Ctrl+Z at the end of a file. */
  void readCharacter(IntConsumer then) throws DosError;

  /** Reads up to a carriage return, and gives at most {@code limit} characters without it. */
  void readLine(int limit, byte[] template, Consumer<byte[]> then) throws DosError;

  /** Tells whether a character can be read without waiting. */
  void poll(Consumer<Boolean> then) throws DosError;

  /** Returns how many bytes there was room for. */
  int write(byte[] data) throws DosError;
}
