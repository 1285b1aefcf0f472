package dev.keywire.analyser.capture;

import static dev.keywire.analyser.capture.Decoded.assertRefused;
import static dev.keywire.analyser.capture.Decoded.decode;
import static dev.keywire.testing.Exports.KEY_A;
import static dev.keywire.testing.Exports.keyA;
import static dev.keywire.testing.Exports.utf8;
import static dev.keywire.testing.Exports.zip;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Waveform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigrokCaptureTest {
  private static final int DIRECTORY_RECORD = 0x02014B50;
  private static final int CHECKSUM_FIELD = 16;
  private static final int SIZE_FIELD = 24;
  private static final int CHUNKS = 12;

  @TempDir Path folder;

  /** At 12.5 MHz, with the lines in each sample's last byte beside one that never rests. */
  private static byte[] samples(int unitSize) {
    Waveform waveform = keyA();
    byte[] samples = new byte[(int) (waveform.end() / 80) * unitSize];
    for (int n = 0; n < samples.length / unitSize; n++) {
      samples[(n + 1) * unitSize - 1] = (byte) (waveform.levelsAt(n * 80L) << 6 | (n / 3 & 1));
    }
    return samples;
  }

  private static String metadata(int unitSize) {
    return """
        [global]
        sigrok version = 0.2.0
        [device 1]
        capturefile = logic-1
        samplerate = 12.500000 MHz
        unitsize = %d
        probe1 = other
        probe%d = KBD_CLK
        probe%d = KBD_DAT
        """
        .formatted(unitSize, 8 * unitSize - 1, 8 * unitSize);
  }

  /** The zip has chunk 10 before chunk 2, and the metadata last. */
  private static Map<String, byte[]> session(int unitSize) {
    Map<String, byte[]> entries = new TreeMap<>(Map.of("metadata", utf8(metadata(unitSize))));
    byte[] all = samples(unitSize);
    for (int i = 0; i < CHUNKS; i++) {
      entries.put(
          "logic-1-" + (i + 1),
          Arrays.copyOfRange(all, all.length * i / CHUNKS, all.length * (i + 1) / CHUNKS));
    }
    return entries;
  }

  /** Overwrites a field in the zip's directory, for every chunk. */
  private static byte[] misstating(int field, int value) throws IOException {
    ByteBuffer zip = ByteBuffer.wrap(zip(session(1))).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0, found = 0; found < CHUNKS; i++) {
      if (zip.getInt(i) == DIRECTORY_RECORD) {
        zip.putInt(i + field, value);
        found++;
      }
    }
    return zip.array();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 9})
  void samplesOfAnyWidthAreReadInTheChunksOrder(int unitSize) throws IOException {
    Decoded decoded = decode(zip(session(unitSize)));

    assertThat(decoded.bytes()).isEqualTo(KEY_A);
    assertThat(decoded.starts()).startsWith(1020L).endsWith(4740L);
    assertThat(decoded.channels()).isEqualTo("KBD_CLK, KBD_DAT");
  }

  @Test
  void anOldSessionHasOneChunk() throws IOException {
    byte[] session = zip(Map.of("metadata", utf8(metadata(1)), "logic-1", samples(1)));
    assertThat(decode(session).bytes()).isEqualTo(KEY_A);
  }

  @Test
  void aZipPastTheLimitIsRefusedUnread() throws IOException {
    assertRefused(() -> decode(misstating(SIZE_FIELD, Integer.MAX_VALUE)), "limit of 16 GiB");
  }

  @Test
  void aZipOfTooManyEntriesIsRefused() throws IOException {
    Map<String, byte[]> entries = session(1);
    for (int i = CHUNKS; i < 100_000; i++) {
      entries.put("logic-1-" + (i + 1), new byte[0]);
    }
    assertRefused(() -> decode(zip(entries)), "limit of 100000 entries");
  }

  @Test
  void aFilePastTheLimitIsRefusedUnread() throws IOException {
    Path file = folder.resolve("huge.sr");
    try (SeekableByteChannel out = Files.newByteChannel(file, CREATE_NEW, WRITE, SPARSE)) {
      out.position(16L << 30).write(ByteBuffer.allocate(1));
    }
    assertRefused(() -> Capture.of(file, null), "limit of 16 GiB");
  }

  @Test
  void metadataThatFailsItsChecksumIsNotBelieved() throws IOException {
    ByteBuffer zip = ByteBuffer.wrap(zip(session(1))).order(ByteOrder.LITTLE_ENDIAN);
    int record = zip.limit() - Integer.BYTES;
    while (zip.getInt(record) != DIRECTORY_RECORD) {
      record--;
    }
    zip.putInt(record + CHECKSUM_FIELD, 1);
    assertRefused(() -> decode(zip.array()), "'metadata' fails its checksum");
  }

  @Test
  void gzipIsNamed() {
    assertRefused(() -> decode(new byte[] {0x1F, (byte) 0x8B, 8, 0}), "gzip; unpack it first");
  }

  @Test
  void aZipThatUnderstatesItsSizeIsRefused() throws IOException {
    assertRefused(() -> decode(misstating(SIZE_FIELD, 10)), "damaged", "size");
  }

  @Test
  void damageIsRefused() throws IOException {
    byte[] good = zip(session(1));
    assertRefused(() -> decode(Arrays.copyOf(good, good.length / 2)), "damaged or cut short");
    assertRefused(() -> decode(misstating(CHECKSUM_FIELD, 1)), "'logic-1-1' fails its checksum");
    Arrays.fill(good, 39, 45, (byte) 0xFF);
    assertRefused(() -> decode(good), "'logic-1-1' does not unpack");
  }

  @Test
  void missingPartsAreRefused() throws IOException {
    Map<String, byte[]> entries = session(1);
    entries.remove("logic-1-5");
    assertRefused(() -> decode(zip(entries)), "'logic-1-5' is missing");
    entries.put("metadata", utf8(metadata(1).replace("samplerate", "speed")));
    assertRefused(() -> decode(zip(entries)), "no sample rate");
    entries.put("metadata", utf8(metadata(0)));
    assertRefused(() -> decode(zip(entries)), "unitsize");
    entries.put("metadata", new byte[2 << 20]);
    assertRefused(() -> decode(zip(entries)), "limit of 1 MiB");
    entries.remove("metadata");
    assertRefused(() -> decode(zip(entries)), "not a sigrok session");
  }
}
