package dev.keywire.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.zip.CRC32;

/** Lets a test edit a snapshot and still get past its checksum. */
public final class Snapshots {
  private Snapshots() {}

  /** Replaces the checksum line, or adds one, as docs/snapshots.md describes it. */
  public static byte[] withChecksumMended(String text) {
    int checksumLine = text.lastIndexOf("crc32=");
    String body = checksumLine < 0 ? text : text.substring(0, checksumLine);
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(ISO_8859_1));
    return String.format("%scrc32=%08x\n", body, crc.getValue()).getBytes(ISO_8859_1);
  }
}
