package dev.keywire.fuzz;

import static com.google.common.base.Verify.verify;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.primitives.Bytes;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.cli.Main;
import dev.keywire.testing.Waveform;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Feeds {@code keywire decode}. The input's length picks the report. */
final class Captures {
  private static final List<String> COMMANDS =
      List.of(
          "decode -",
          "decode - --timing",
          "decode - --format=json",
          "decode - --bytes --protocol xt");

  private static final long SAMPLE_PERIOD = 20_000;

  /** A frame of 1C at 50 kHz: the clock is bit 0 of each sample, and data bit 1. */
  private static final byte[] SAMPLES =
      samplesOf(new Waveform().pause(240).fromDevice(0x1C).pause(240));

  private Captures() {}

  static boolean decode(byte[] input) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    String command = COMMANDS.get(input.length % COMMANDS.size());
    int exitCode =
        Main.run(
            Splitter.on(' ').splitToList(command).toArray(String[]::new),
            new ByteArrayInputStream(input),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    String complaints = err.toString(UTF_8);
    verify(exitCode == 0 || exitCode == BadInput.EXIT_CODE, "it crashed: %s", complaints);
    complaints.lines().forEach(Messages::reason);
    (out.toString(UTF_8) + complaints).lines().forEach(Messages::line);
    return exitCode == 0;
  }

  /** Gets past the zip's checksums: the input is the metadata, a zero and the samples. */
  static boolean decodeZipped(byte[] input) throws IOException {
    return decode(zipped(input));
  }

  static List<byte[]> vcds() {
    StringBuilder vcd =
        new StringBuilder(
            """
            $comment A seed $end $timescale 10 us $end
            $scope module ps2 $end $var wire 1 ! clock $end $var wire 1 d data $end
            $var reg 8 bus byte [7:0] $end $upscope $end $enddefinitions $end
            $dumpvars x! zd b101 bus $end
            """);
    for (int i = 0; i < SAMPLES.length; i++) {
      vcd.append("#" + 2 * i + " " + (SAMPLES[i] & 1) + "! " + (SAMPLES[i] >> 1) + "d\n");
    }
    return List.of(vcd.toString().getBytes(UTF_8));
  }

  static List<byte[]> csvs() {
    StringBuilder timed = new StringBuilder("Time [s],\"Channel 0\",Channel 1\n");
    StringBuilder sampled = new StringBuilder("; Samplerate: 50 kHz\nclock,data\n");
    StringBuilder scope = new StringBuilder("CH1V,CH2V,t0 =-1e-6, tInc = 2e-8,\n");
    for (int i = 0; i < SAMPLES.length; i++) {
      scope.append("0." + 5 * (SAMPLES[i] & 1) + ",0." + 5 * (SAMPLES[i] >> 1) + ",,\n");
      String levels = (SAMPLES[i] & 1) + "," + (SAMPLES[i] >> 1) + "\n";
      timed.append(2 * i + "e-5," + levels);
      sampled.append(levels);
    }
    return Stream.of(timed, sampled, scope).map(csv -> csv.toString().getBytes(UTF_8)).toList();
  }

  static List<byte[]> sessions() throws IOException {
    return List.of(zipped(sessionContents().get(0)));
  }

  static List<byte[]> sessionContents() {
    String metadata =
        """
        [device 1]
        capturefile=logic-1
        total probes=8
        samplerate=50 kHz
        probe1=Clock
        probe2=Data
        unitsize=1
        \0""";
    return List.of(Bytes.concat(metadata.getBytes(UTF_8), SAMPLES));
  }

  private static byte[] zipped(byte[] contents) throws IOException {
    int zero = Math.max(0, Bytes.indexOf(contents, (byte) 0));
    var file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(contents, 0, zero);
      zip.putNextEntry(new ZipEntry("logic-1-1"));
      int first = Math.min(zero + 1, contents.length);
      zip.write(contents, first, contents.length - first);
    }
    return file.toByteArray();
  }

  private static byte[] samplesOf(Waveform waveform) {
    byte[] samples = new byte[(int) (waveform.end() / SAMPLE_PERIOD)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (byte) waveform.levelsAt(i * SAMPLE_PERIOD);
    }
    return samples;
  }
}
