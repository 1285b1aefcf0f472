package dev.keywire.script.verbs;

import static java.util.stream.Collectors.joining;

import dev.keywire.script.session.ReceivedByte;
import dev.keywire.script.syntax.Numbers;
import java.util.List;

/**
 * The answer to a line.
 *
 * @param value what follows OK, for programs
 * @param shown the same for people, or empty if it says nothing about the machine
 * @param bytes what a reading verb took
 */
public record Reply(String value, String shown, List<ReceivedByte> bytes) {
  public static final Reply NONE = of("", "");

  public static Reply of(String value, String shown) {
    return new Reply(value, shown, List.of());
  }

  public static Reply of(List<ReceivedByte> bytes) {
    return new Reply(
        bytes.stream().map(arrival -> Numbers.prefixed(arrival.value(), 2)).collect(joining(" ")),
        ReceivedByte.describe(bytes),
        List.copyOf(bytes));
  }
}
