package dev.keywire.analyser.capture;

import static dev.keywire.testing.Exports.utf8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keywire.Wire;
import dev.keywire.analyser.CableDecoder.Entry;
import dev.keywire.analyser.Decoding;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.Hex;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What a capture was found to hold. */
record Decoded(Signals signals, List<Entry> entries) {
  static Decoded decode(String capture) {
    return decode(utf8(capture));
  }

  static Decoded decode(byte[] capture) {
    return decode(capture, null, null, null);
  }

  static Decoded decode(String capture, String clock, String data) {
    return decode(utf8(capture), null, clock, data);
  }

  private static Decoded decode(byte[] bytes, String rate, String clock, String data) {
    try (Capture capture = Capture.of("capture", new ByteArrayInputStream(bytes), rate);
        Signals signals = ChannelFinder.find(capture, clock, data)) {
      List<Entry> entries = new ArrayList<>();
      new Decoding(signals, signals.protocol(), Wire.KEYBOARD, Optional.empty())
          .entries(entries::add);
      return new Decoded(signals, entries);
    }
  }

  static Decoded decodeAt(String rate, String capture) {
    return decode(utf8(capture), rate, null, null);
  }

  static void assertRefused(ThrowingCallable reading, String... words) {
    assertThatThrownBy(reading).isInstanceOf(BadInput.class).hasMessageContainingAll(words);
  }

  /** Each frame's byte, or {@code ??} for a damaged one. */
  String bytes() {
    return entries.stream()
        .map(entry -> entry.isDamaged() ? "??" : Hex.of(entry.value()))
        .collect(joining(" "));
  }

  /** When each frame began, in microseconds. */
  List<Long> starts() {
    return entries.stream().map(entry -> Math.round((double) entry.start() / 1000)).toList();
  }

  String notes() {
    return String.join("; ", signals.notes());
  }

  /** Such as {@code clk, dat}, with a note if their behaviour gave them away. */
  String channels() {
    return signals.clockName()
        + ", "
        + signals.dataName()
        + (notes().contains("by their behaviour") ? " (guessed)" : "");
  }
}
