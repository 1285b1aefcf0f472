package dev.keywire.script.firmware;

import com.google.common.collect.Iterables;
import dev.keywire.Machine;
import dev.keywire.script.firmware.Witness.Event;
import dev.keywire.script.session.Session;
import dev.keywire.script.verbs.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * Runs a script on IBM's program and on our model of it, and says where they part.
 *
 * <p>Values must be the same. Times may differ by the firmware's polling loop, counted from the
 * script or from some signal's latest event. An action that falls within that margin of an event is
 * a race, which either side may win, so a script is tried again with its lines moved by as much.
 */
final class Judge {
  private static final long CYCLE = 1_875;
  private static final long READ_DELAY = 5 * CYCLE;

  /** Hundreds of time-outs in a row add up to this, after which the two cannot be lined up. */
  private static final long LONGEST_DRIFT = 300 * CYCLE;

  private static final int NUDGES = 60;
  private static final Event NOTHING = new Event(Long.MAX_VALUE / 2, "nothing");

  enum Verdict {
    AGREED,
    /** They agree once the lines are moved. */
    RACE,
    /**
     * The guest then sees the same, but a race between the devices, or a long drift, still moves a
     * time.
     */
    TIE,
    DIFFERENT
  }

  record Finding(Verdict verdict, String evidence) {}

  private record Pairing(String signal, Event ibm, Event model) {
    long time() {
      return Math.min(ibm.time(), model.time());
    }

    long lag() {
      return model.time() - ibm.time();
    }

    @Override
    public String toString() {
      String ours = model.value().equals(ibm.value()) ? "" : ", but ours " + model.value();
      return String.format(
          Locale.ROOT,
          "%.3f ms: %s %s%s (%+d cycles)",
          time() / 1e6,
          signal,
          ibm.value(),
          ours,
          lag() / CYCLE);
    }
  }

  /** The last few pairings, of which the last is wrong, and how far apart the two had drifted. */
  private record Difference(List<Pairing> last, long drift, boolean guestSeesSame) {}

  private final Machine machine;
  private final byte[] rom;

  /** The main loop at its longest, which is with the devices disabled. */
  private final long loop;

  Judge(Machine machine, byte[] rom) {
    this.machine = machine;
    this.rom = rom;
    loop = (machine == Machine.AT ? 9 : 15) * CYCLE;
  }

  Finding judge(Scenario scenario) {
    Optional<Difference> first = run(scenario, 0, 0);
    if (first.isEmpty()) {
      return new Finding(Verdict.AGREED, "");
    }
    Verdict verdict = Verdict.DIFFERENT;
    for (int seed = 1; seed <= NUDGES && verdict != Verdict.RACE; seed++) {
      Optional<Difference> next = run(scenario, seed, 2 * loop + first.get().drift);
      verdict = next.isEmpty() ? Verdict.RACE : next.get().guestSeesSame ? Verdict.TIE : verdict;
    }
    return new Finding(verdict, scenario.listing() + "\n    " + first.get().last);
  }

  private Optional<Difference> run(Scenario scenario, int seed, long largestNudge) {
    SplittableRandom random = new SplittableRandom(seed);
    long switchedOn = random.nextLong(largestNudge + 1);
    long readDelay = READ_DELAY + random.nextLong(largestNudge + 1);
    Witness ibm = new Witness(scenario.parts(machine).controllerRom(rom), switchedOn, readDelay);
    Witness model = new Witness(scenario.parts(machine), switchedOn, readDelay);
    for (Step<Session> step : scenario.steps()) {
      // Each line begins at one instant on both.
      long start =
          Math.max(ibm.session.now(), model.session.now()) + random.nextLong(largestNudge + 1);
      for (Witness witness : List.of(ibm, model)) {
        witness.session.advanceTo(start);
        witness.run(step);
      }
    }
    Set<String> signals = new TreeSet<>(ibm.signals.keySet());
    signals.addAll(model.signals.keySet());
    List<Pairing> pairings = new ArrayList<>();
    for (String signal : signals) {
      pairUp(
          signal,
          ibm.signals.getOrDefault(signal, List.of()),
          model.signals.getOrDefault(signal, List.of()),
          pairings);
    }
    pairings.sort(Comparator.comparingLong(Pairing::time));
    return firstWrong(pairings);
  }

  /** A pulse on a cable that is no longer than the margin may be missing on the other side. */
  private void pairUp(String signal, List<Event> ibm, List<Event> model, List<Pairing> pairings) {
    for (int i = 0, m = 0; i < ibm.size() || m < model.size(); ) {
      long excess = width(ibm, i) - width(model, m);
      if (width(ibm, i) <= 2 * loop && excess < -2 * loop) {
        i += 2;
      } else if (width(model, m) <= 2 * loop && excess > 2 * loop) {
        m += 2;
      } else {
        pairings.add(new Pairing(signal, at(ibm, i++), at(model, m++)));
      }
    }
  }

  private static long width(List<Event> events, int index) {
    Event next = at(events, index + 1);
    return next.isEdge() ? next.time() - events.get(index).time() : NOTHING.time();
  }

  private static Event at(List<Event> events, int index) {
    return Iterables.get(events, index, NOTHING);
  }

  private Optional<Difference> firstWrong(List<Pairing> pairings) {
    Map<String, Long> lags = new HashMap<>();
    for (int i = 0; i < pairings.size(); i++) {
      Pairing pair = pairings.get(i);
      boolean isInTime =
          Math.abs(pair.lag()) <= loop
              || lags.values().stream().anyMatch(lag -> Math.abs(pair.lag() - lag) <= loop);
      if (!pair.ibm.value().equals(pair.model.value()) || !isInTime) {
        long drift = lags.values().stream().mapToLong(Math::abs).max().orElse(0);
        boolean guestSeesSame =
            pairings.stream()
                .filter(other -> !other.ibm.isEdge() && !other.model.isEdge())
                .allMatch(other -> other.ibm.value().equals(other.model.value()));
        return Optional.of(
            new Difference(pairings.subList(Math.max(0, i - 5), i + 1), drift, guestSeesSame));
      }
      if (Math.abs(pair.lag()) > LONGEST_DRIFT) {
        return Optional.of(new Difference(List.of(pair), 0, true));
      }
      if (pair.lag() != 0) {
        lags.put(pair.signal, pair.lag());
      }
    }
    return Optional.empty();
  }
}
