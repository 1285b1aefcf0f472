package dev.keywire.testing;

import static dev.keywire.testing.Waveform.CLOCK;
import static dev.keywire.testing.Waveform.DATA;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes waveforms as analysers do, with no help from the product. */
public final class Exports {
  /** What {@link #keyA} holds. */
  public static final String KEY_A = "1C F0 1C";

  /** One line of a file, from a time in ns and two levels. */
  public interface Row {
    String of(long time, int clock, int data);
  }

  private Exports() {}

  public static Waveform keyA() {
    Waveform waveform = new Waveform().pause(1000);
    for (int value : new int[] {0x1C, 0xF0, 0x1C}) {
      waveform.fromDevice(value).pause(1000);
    }
    return waveform;
  }

  /** A line for each change, and one for the end. */
  public static String changes(Waveform waveform, Row row) {
    LongStream times = waveform.changes().stream().mapToLong(Waveform.Change::time);
    return rows(waveform, LongStream.concat(times, LongStream.of(waveform.end())), row);
  }

  /** A line for each sample. */
  public static String samples(Waveform waveform, double period, Row row) {
    LongStream counts = LongStream.range(0, (long) ((double) waveform.end() / period));
    return rows(waveform, counts.map(n -> Math.round((double) n * period)), row);
  }

  private static String rows(Waveform waveform, LongStream times, Row row) {
    return times
        .mapToObj(t -> row.of(t, waveform.levelsAt(t) & CLOCK, (waveform.levelsAt(t) & DATA) >> 1))
        .collect(joining("\n", "", "\n"));
  }

  public static String csv(Waveform waveform) {
    return "Time [ns],clock,data\n" + changes(waveform, (t, c, d) -> t + "," + c + "," + d);
  }

  public static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  public static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }
}
