package dev.keywire.cli;

import dev.keywire.analyser.capture.Capture;
import dev.keywire.analyser.capture.ChannelFinder;
import dev.keywire.analyser.capture.Signals;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.UserText;
import java.nio.file.Path;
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
   * Reads a capture through, and says which channels it took if it had to guess.
   *
   * @throws BadInput if it cannot be read, is damaged or lacks the lines
   */
  Signals read(Path file, Streams streams) {
    InputFile input = new InputFile(file);
    Capture capture =
        input.isStandardInput()
            ? Capture.of(input.name(), streams.in(), sampleRate)
            : Capture.of(file, sampleRate);
    Signals signals;
    try {
      signals = ChannelFinder.find(capture, clock, data);
    } catch (BadInput e) {
      capture.close();
      throw e;
    }
    if (signals.areGuessed()) {
      streams.tell(
          "by their behaviour, clock is "
              + UserText.quote(signals.clockName())
              + " and data is "
              + UserText.quote(signals.dataName()));
    }
    return signals;
  }
}
