package dev.keywire.analyser.capture;

import com.google.common.math.LongMath;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.UserText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a sigrok session, or its chunks, as one stream. {@link ZipFile} checks neither an
 * entry's size nor its checksum, so this does.
 */
final class SigrokChunks extends InputStream {
  private static final int MAX_ENTRIES = 100_000;

  private final String name;
  private final ZipFile zip;
  private final Queue<ZipEntry> chunks = new ArrayDeque<>();
  private @Nullable CheckedInputStream current;
  private long bytesLeft;

  /** The bytes are in the entry {@code base}, or in {@code base-1}, {@code base-2} and so on. */
  SigrokChunks(String name, ZipFile zip, String base) {
    this.name = name;
    this.zip = zip;
    if (zip.size() > MAX_ENTRIES) {
      throw new BadInput(name + ": the zip is past the limit of " + MAX_ENTRIES + " entries");
    }
    long numbered = zip.stream().filter(entry -> entry.getName().startsWith(base + "-")).count();
    if (numbered == 0) {
      chunks.add(entry(base));
    }
    for (int i = 1; i <= numbered; i++) {
      chunks.add(entry(base + "-" + i));
    }
    long total = chunks.stream().mapToLong(ZipEntry::getSize).reduce(0, LongMath::saturatedAdd);
    if (total > Capture.MAX_BYTES) {
      throw new BadInput(name + ": the session unpacks to more than the limit of 16 GiB");
    }
  }

  private ZipEntry entry(String entryName) {
    ZipEntry entry = zip.getEntry(entryName);
    if (entry == null || entry.getSize() < 0) {
      throw damaged(entryName, "is missing");
    }
    return entry;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!chunks.isEmpty()) {
      ZipEntry chunk = chunks.element();
      try {
        int count = read(chunk, into, offset, length);
        if (count >= 0) {
          return count;
        }
      } catch (ZipException | EOFException e) {
        throw damaged(chunk.getName(), "does not unpack");
      }
      chunks.remove();
    }
    return -1;
  }

  private int read(ZipEntry chunk, byte[] into, int offset, int length) throws IOException {
    if (current == null) {
      current = new CheckedInputStream(zip.getInputStream(chunk), new CRC32());
      bytesLeft = chunk.getSize();
    }
    int count = current.read(into, offset, length);
    if (count < 0 ? bytesLeft != 0 : count > bytesLeft) {
      throw damaged(chunk.getName(), "is not of the size that the zip states");
    }
    if (count >= 0) {
      bytesLeft -= count;
    } else if (current.getChecksum().getValue() != chunk.getCrc()) {
      throw damaged(chunk.getName(), "fails its checksum");
    } else {
      current.close();
      current = null;
    }
    return count;
  }

  private BadInput damaged(String entryName, String problem) {
    return new BadInput(
        name + ": the session is damaged: " + UserText.quote(entryName) + " " + problem);
  }
}
