package dev.keywire.cli;

import dev.keywire.analyser.NoFrames;
import dev.keywire.analyser.capture.Capture;
import dev.keywire.analyser.capture.ChannelFinder;
import dev.keywire.analyser.capture.Signals;
import dev.keywire.analyser.text.BadInput;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to find the keyboard's lines in a capture. A {@code @Mixin}. */
public final class ChannelOptions {
  @Option(
      names = "--clock",
      paramLabel = "CHANNEL",
      description = "The capture's clock channel, by name or number. Found unless given.")
  private @Nullable String clock;

  @Option(names = "--data", paramLabel = "CHANNEL", description = "Its data channel, likewise.")
  private @Nullable String data;

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description = "Such as 24MHz, for a capture that does not state it.")
  private @Nullable String sampleRate;

  boolean areGiven() {
    return clock != null || data != null || sampleRate != null;
  }

  /**
   * The same as {@link #open(Path, Streams)} for a replay, which is told at once if there is
   * nothing to play.
   */
  Signals read(Path file, Streams streams) {
    Signals signals = open(file, streams);
    NoFrames.why(signals, signals.protocol()).ifPresent(streams::tell);
    return signals;
  }

  /**
   * Reads a capture through, and says what it had to guess.
   *
   * @throws BadInput if it cannot be read, is damaged or lacks the lines
   */
  Signals open(Path file, Streams streams) {
    return open(Capture.of(file, sampleRate), () -> false, streams);
  }

  /** The same for standard input, whose last line may be unfinished if it was stopped. */
  Signals open(StoppableInput in, Streams streams) {
    String name = new InputFile(InputFile.STANDARD_INPUT).name();
    return open(Capture.of(name, in, sampleRate), in::isStopped, streams);
  }

  private Signals open(Capture capture, BooleanSupplier brokenOff, Streams streams) {
    try {
      Signals signals = find(capture, brokenOff);
      signals.notes().forEach(streams::tell);
      return signals;
    } catch (BadInput e) {
      capture.close();
      throw e;
    }
  }

  /** Ctrl+C ends the writer too, and the end of its stream can come before word of the signal. */
  private Signals find(Capture capture, BooleanSupplier brokenOff) {
    try {
      return ChannelFinder.find(capture, clock, data);
    } catch (BadInput e) {
      if (!brokenOff.getAsBoolean()) {
        throw e;
      }
      capture.dropUnfinishedLine();
      return ChannelFinder.find(capture, clock, data);
    }
  }
}
