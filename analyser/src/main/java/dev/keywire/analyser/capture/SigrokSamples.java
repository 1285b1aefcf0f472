package dev.keywire.analyser.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import dev.keywire.analyser.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;

/**
 * A sigrok session, version 1 or 2: a zip of {@code metadata} and raw samples. Left out: analogue
 * channels, and any device after the first.
 */
final class SigrokSamples extends Samples {
  private static final int MAX_METADATA = 1 << 20;
  private static final int MAX_SAMPLE_BYTES = 128;
  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;
  private final ZipFile zip;
  private final InputStream chunks;
  private final List<String> channels = new ArrayList<>();
  private final List<Integer> channelBits = new ArrayList<>();
  private final int sampleBytes;
  private final double period;
  private int[] selectedBits = {};

  /** Once a sample has been read, it stays just before {@link #position} for comparison. */
  private final byte[] buffer = new byte[BUFFER_BYTES];

  private int position;
  private int filled;
  private long samplesRead;

  /** A {@code period} other than 0 overrides the session's own. */
  SigrokSamples(String name, ZipFile zip, double period) throws IOException {
    this.name = name;
    this.zip = zip;
    Map<String, String> device = firstDevice();
    String chunkName = device.get("capturefile");
    Integer unitSize = Ints.tryParse(device.getOrDefault("unitsize", ""));
    if (chunkName == null) {
      throw refusal("the session has no logic channels");
    }
    if (unitSize == null || unitSize < 1 || unitSize > MAX_SAMPLE_BYTES) {
      throw refusal("the session's unitsize is not from 1 to " + MAX_SAMPLE_BYTES);
    }
    sampleBytes = unitSize;
    this.period =
        period > 0
            ? period
            : Units.periodAt(device.getOrDefault("samplerate", ""))
                .orElseThrow(() -> refusal("the session has no sample rate; give --sample-rate"));
    for (int bit = 0; bit < sampleBytes * Byte.SIZE; bit++) {
      String channel = device.get("probe" + (bit + 1));
      if (channel != null) {
        channels.add(channel);
        channelBits.add(bit);
      }
    }
    chunks = new SigrokChunks(name, zip, chunkName);
  }

  /** The metadata is an INI file with a section for each device. */
  private Map<String, String> firstDevice() throws IOException {
    if (zip.getEntry("metadata") == null) {
      throw refusal("this zip is not a sigrok session; export the capture as VCD or CSV");
    }
    byte[] text;
    try (InputStream in = new SigrokChunks(name, zip, "metadata")) {
      text = in.readNBytes(MAX_METADATA + 1);
    }
    if (text.length > MAX_METADATA) {
      throw refusal("the session's metadata is past the limit of 1 MiB");
    }
    Map<String, String> keys = new HashMap<>();
    new String(text, UTF_8)
        .lines()
        .dropWhile(line -> !line.startsWith("[device "))
        .skip(1)
        .takeWhile(line -> !line.startsWith("["))
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> keys.put(pair[0].strip(), pair[1].strip()));
    return keys;
  }

  @Override
  List<String> channels() {
    return channels;
  }

  @Override
  double period() {
    return period;
  }

  @Override
  void select(List<Integer> selected) {
    selectedBits = selected.stream().mapToInt(channelBits::get).toArray();
  }

  @Override
  boolean next() throws IOException {
    while (filled - position >= sampleBytes || refill()) {
      if (samplesRead > 0 && !skipToChange()) {
        continue;
      }
      long levels = 0;
      for (int i = 0; i < selectedBits.length; i++) {
        int bit = selectedBits[i];
        levels |= (long) ((buffer[position + (bit >> 3)] >> (bit & 7)) & 1) << i;
      }
      position += sampleBytes;
      if (samplesRead++ == 0 || levels != levels()) {
        setTime((double) (samplesRead - 1) * period);
        setLevels(levels);
        return true;
      }
    }
    setTime((double) samplesRead * period);
    return false;
  }

  /** Compares the buffer with itself one sample earlier, which the JVM does a vector at a time. */
  private boolean skipToChange() {
    int end = filled - (filled - position) % sampleBytes;
    int offset =
        Arrays.mismatch(buffer, position, end, buffer, position - sampleBytes, end - sampleBytes);
    int same = (offset < 0 ? end - position : offset) / sampleBytes;
    position += same * sampleBytes;
    samplesRead += same;
    return offset >= 0;
  }

  private boolean refill() throws IOException {
    int dropped = Math.max(0, position - sampleBytes);
    System.arraycopy(buffer, dropped, buffer, 0, filled - dropped);
    position -= dropped;
    filled -= dropped;
    filled += chunks.readNBytes(buffer, filled, buffer.length - filled);
    return filled - position >= sampleBytes;
  }

  @Override
  BadInput refusal(String problem) {
    return new BadInput(name + ": " + problem);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
