package dev.keywire.script.compare;

import static dev.keywire.script.compare.Experiment.millis;

import dev.keywire.bus.Hex;
import dev.keywire.keyboard.Key;
import dev.keywire.script.compare.Experiment.Finding;
import dev.keywire.script.session.ReceivedByte;
import java.util.List;

/** Ways to put the bytes of an {@link Experiment}, of which there is at least one, in few words. */
final class Findings {
  private static final int TAIL = 5;
  private static final int KEY_ERROR = 0xFF;

  private Findings() {}

  /** The bytes, and how long the last took. */
  static String timed(Finding finding) {
    if (finding.hasError()) {
      return finding.reply().shown();
    }
    return finding.reply().shown()
        + " in "
        + millis(last(finding.bytes()).time() - finding.start());
  }

  /** The delay and the rate of a key with a one-byte make code. */
  static String repeat(Finding finding) {
    List<ReceivedByte> makes = finding.bytes();
    if (finding.hasError() || makes.stream().map(ReceivedByte::value).distinct().count() > 1) {
      return "garbled";
    }
    if (makes.size() < 3) {
      return "no repeat";
    }
    long period = (last(makes).time() - makes.get(1).time()) / (makes.size() - 2);
    return millis(makes.get(1).time() - makes.get(0).time())
        + ", then "
        + Experiment.perSecond(period);
  }

  static String count(Finding finding) {
    return Integer.toString(finding.bytes().size());
  }

  static String tail(Finding finding) {
    List<ReceivedByte> bytes = finding.bytes();
    return ReceivedByte.describe(bytes.subList(Math.max(0, bytes.size() - TAIL), bytes.size()));
  }

  /** The keys whose set 1 make codes came, by their legends. Other bytes are in brackets. */
  static String keys(Finding finding) {
    return String.join(" ", finding.bytes().stream().map(Findings::legend).distinct().toList());
  }

  private static ReceivedByte last(List<ReceivedByte> bytes) {
    return bytes.get(bytes.size() - 1);
  }

  private static String legend(ReceivedByte arrival) {
    String kind = arrival.value() == KEY_ERROR ? "error " : "";
    return Key.fromSet1(arrival.value())
        .map(Findings::legend)
        .orElse("(" + kind + Hex.of(arrival.value()) + ")");
  }

  static String legend(Key key) {
    return switch (key) {
      case COMMA -> ",";
      case PERIOD -> ".";
      default -> key.code().replaceFirst("^(Key|Digit)", "");
    };
  }
}
