package dev.keywire.script.compare;

import dev.keywire.Keywire;
import dev.keywire.bus.Nanos;
import dev.keywire.script.Script;
import dev.keywire.script.session.ReceivedByte;
import dev.keywire.script.session.Session;
import dev.keywire.script.verbs.Step;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongUnaryOperator;

/** The time from a press until it is known, which depends on where the press falls in a scan. */
final class Latency {
  /** The presses are spread over more than the slowest scan, the 84-key board's 16.7 ms. */
  private static final long SPREAD = Nanos.millis(17);

  private static final long STEP = Nanos.micros(250);

  /** Lets the machine come to rest before a press. */
  private static final long QUIET = Nanos.millis(50);

  private Latency() {}

  /** Until the first byte is in port 0x60. */
  static String of(Keywire.Builder parts) {
    if (parts.configuration().incompatibility().isPresent()) {
      return ScriptComparison.NOT_APPLICABLE;
    }
    Session session = new Session(parts);
    run(session, "boot", "snapshot");
    return range(
        delay -> {
          run(session, "restore", "clock_step " + delay);
          long pressed = session.keywire().now();
          return run(session, "key down a", "read 1").get(0).time() - pressed;
        });
  }

  /** The least and the most that a trial gives, over the delays after which it may press. */
  static String range(LongUnaryOperator trial) {
    LongSummaryStatistics times = new LongSummaryStatistics();
    for (long delay = QUIET; delay < QUIET + SPREAD; delay += STEP) {
      times.accept(trial.applyAsLong(delay));
    }
    long least = Math.round((double) times.getMin() / Nanos.MILLISECOND);
    long most = Math.round((double) times.getMax() / Nanos.MILLISECOND);
    return (least == most ? "" : least + " to ") + most + " ms";
  }

  /** The bytes that the last line reads. */
  private static List<ReceivedByte> run(Session session, String... lines) {
    List<ReceivedByte> bytes = List.of();
    for (Step<Session> step : Script.parse(List.of(lines)).steps()) {
      bytes = step.run(session).reply().bytes();
    }
    return bytes;
  }
}
