package dev.keywire.protocol;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * The answer to a line.
 *
 * @param value what follows OK, for programs
 * @param shown the same for people, or empty if it says nothing about the machine
 * @param bytes what a reading verb took
 */
public record Reply(String value, String shown, List<Arrival> bytes) {
  static final Reply NONE = of("", "");

  static Reply of(String value, String shown) {
    return new Reply(value, shown, List.of());
  }

  static Reply of(List<Arrival> bytes) {
    return new Reply(
        bytes.stream().map(arrival -> Numbers.prefixed(arrival.value(), 2)).collect(joining(" ")),
        Arrival.describe(bytes),
        List.copyOf(bytes));
  }
}
