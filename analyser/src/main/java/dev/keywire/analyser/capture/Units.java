package dev.keywire.analyser.capture;

import com.google.common.base.Ascii;
import com.google.common.primitives.Doubles;
import dev.keywire.bus.Nanos;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units of time and sample rates, as analysers spell them. */
final class Units {
  private static final Pattern RATE =
      Pattern.compile(
          "([0-9.]{1,20}(?:e[-+]?\\d{1,2})?) ?([kmg]?)(?:hz|sa?/s|sps)?", Pattern.CASE_INSENSITIVE);

  private Units() {}

  /** The nanoseconds in a unit such as {@code ms} or {@code microseconds}. */
  static OptionalDouble nanosIn(String unit) {
    return switch (Ascii.toLowerCase(unit)) {
      case "s", "sec", "second", "seconds" -> OptionalDouble.of(1e9);
      case "ms", "msec", "millis", "milliseconds" -> OptionalDouble.of(1e6);
      // The last is a micro sign in a legacy code page.
      case "us", "usec", "micros", "microseconds", "µs", "μs", "\uFFFDs" -> OptionalDouble.of(1e3);
      case "ns", "nsec", "nanos", "nanoseconds" -> OptionalDouble.of(1);
      case "ps", "picoseconds" -> OptionalDouble.of(1e-3);
      case "fs", "femtoseconds" -> OptionalDouble.of(1e-6);
      default -> OptionalDouble.empty();
    };
  }

  /** The nanoseconds between samples at a rate such as {@code 24 MHz}, from 1 Hz to 1000 GHz. */
  static OptionalDouble periodAt(String rate) {
    Matcher parts = RATE.matcher(rate.strip());
    Double number = parts.matches() ? Doubles.tryParse(parts.group(1)) : null;
    if (number == null) {
      return OptionalDouble.empty();
    }
    // sigrok reads m as mega, and some of its sessions are written so.
    double hertz =
        switch (Ascii.toLowerCase(parts.group(2))) {
          case "k" -> number * 1e3;
          case "m" -> number * 1e6;
          case "g" -> number * 1e9;
          default -> number;
        };
    return hertz >= 1 && hertz <= 1e12
        ? OptionalDouble.of(Nanos.SECOND / hertz)
        : OptionalDouble.empty();
  }
}
