package dev.keywire.analyser.capture;

import com.google.common.primitives.Bytes;
import dev.keywire.analyser.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a stream in a file, so that it can be read more than once. */
final class TemporaryCopy {
  private static final long MAX_BYTES = 2L << 30;
  private static final int BUFFER_BYTES = 1 << 16;

  private TemporaryCopy() {}

  /**
   * Copies {@code head} and then {@code rest} to a new file in the folder.
   *
   * @throws BadInput which says whether it was the reading or the writing that failed
   */
  static Path of(String name, byte[] head, InputStream rest, Path folder) {
    try {
      Path file = Files.createTempFile(folder, "keywire", ".capture");
      file.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(file)) {
        out.write(head);
        copy(name, rest, out, MAX_BYTES - head.length);
      } catch (IOException | BadInput e) {
        delete(file);
        throw e;
      }
      return file;
    } catch (IOException e) {
      throw BadInput.cannotWrite("a temporary copy of " + name + " in " + folder, e);
    }
  }

  private static void copy(String name, InputStream in, OutputStream out, long room)
      throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    for (int count; (count = read(name, in, buffer)) >= 0; ) {
      room -= count;
      if (room < 0) {
        throw new BadInput(name + ": a piped capture is past the limit of 2 GiB; name its file");
      }
      out.write(buffer, 0, count);
    }
  }

  private static int read(String name, InputStream in, byte[] buffer) {
    try {
      return in.read(buffer);
    } catch (IOException e) {
      throw BadInput.cannotRead(name, e);
    }
  }

  static void dropUnfinishedLine(Path file) {
    try (RandomAccessFile copy = new RandomAccessFile(file.toFile(), "rw")) {
      byte[] tail = new byte[(int) Math.min(copy.length(), TextScanner.MAX_LENGTH)];
      long start = copy.length() - tail.length;
      copy.seek(start);
      copy.readFully(tail);
      int end =
          Math.max(Bytes.lastIndexOf(tail, (byte) '\n'), Bytes.lastIndexOf(tail, (byte) '\r'));
      copy.setLength(start + end + 1);
    } catch (IOException e) {
      throw BadInput.cannotWrite(file, e);
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw BadInput.cannotWrite(file, e);
    }
  }
}
