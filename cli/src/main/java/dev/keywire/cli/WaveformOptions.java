package dev.keywire.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Ascii;
import dev.keywire.analyser.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that record the lines and replay a capture into them. A {@code @Mixin}. */
public final class WaveformOptions {
  private static final String CAPTURE_ROLE = "the capture of --replay";

  @Option(
      names = "--vcd",
      paramLabel = "FILE",
      description = "Record the clock, data and IRQ lines, for GTKWave or PulseView.")
  private @Nullable Path vcd;

  @Option(
      names = "--replay",
      paramLabel = "CAPTURE",
      description = "Play a capture (.sr, VCD or CSV) in place of the keyboard.")
  private @Nullable Path replay;

  @Mixin private ChannelOptions channels = new ChannelOptions();

  private final Streams streams;

  public WaveformOptions(Streams streams) {
    this.streams = streams;
  }

  boolean replays() {
    return replay != null;
  }

  /** Throws {@link BadInput} if the recording would replace a file that has this role. */
  void spare(@Nullable Path file, String role) {
    OutputFile.checkApart(vcd, file, role);
  }

  /** Throws {@link BadInput} if the screenshot would replace the recording or the capture. */
  void keepApartFrom(WindowOptions window) {
    window.spare(vcd, "the recording of --vcd");
    window.spare(replay, CAPTURE_ROLE);
  }

  /**
   * Checks the options and reads the capture through. It writes nothing yet.
   *
   * @throws BadInput if the capture is refused, or the recording would replace another kind of file
   */
  WaveformFiles open() {
    if (replay == null && channels.areGiven()) {
      throw new BadInput("--clock, --data and --sample-rate describe the capture of --replay");
    }
    if (InputFile.STANDARD_INPUT.equals(replay) || InputFile.STANDARD_INPUT.equals(vcd)) {
      throw new BadInput("--vcd and --replay need a file's name, not -");
    }
    if (vcd != null) {
      spare(replay, CAPTURE_ROLE);
      OutputFile.checkPlace(vcd);
      checkReplaceable(vcd);
    }
    return new WaveformFiles(vcd, replay == null ? null : channels.read(replay, streams), streams);
  }

  /** In "run --vcd GAME.COM" the recording's name has been forgotten. */
  private static void checkReplaceable(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) == 0) {
        return;
      }
      if (!Ascii.toLowerCase(file.toString()).endsWith(".vcd") && !startsAsVcd(file)) {
        throw OutputFile.refusal(file, "it exists, and is not a VCD file");
      }
    } catch (IOException e) {
      throw BadInput.cannotWrite(file, e);
    }
  }

  private static boolean startsAsVcd(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(8), US_ASCII).equals("$version");
    }
  }
}
