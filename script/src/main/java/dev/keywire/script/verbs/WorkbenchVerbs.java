package dev.keywire.script.verbs;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.Faults;
import dev.keywire.Workbench;
import dev.keywire.bus.UserText;
import dev.keywire.input.Temperatures;
import dev.keywire.keyboard.Key;
import dev.keywire.script.syntax.Words;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;

/** The verbs that reach into the hardware: faults, the key lock, contacts and the temperature. */
final class WorkbenchVerbs {
  private static final int MAX_FRAMES = 1_000_000;
  private static final int MAX_NUMBER_LENGTH = 20;

  private WorkbenchVerbs() {}

  static void addTo(Map<String, Function<Words, Request>> verbs) {
    verbs.put("fault", WorkbenchVerbs::fault);
    verbs.put("keylock", WorkbenchVerbs::keyLock);
    verbs.put("contact", WorkbenchVerbs::contact);
    verbs.put("bounce", WorkbenchVerbs::bounce);
    verbs.put("temperature", WorkbenchVerbs::temperature);
  }

  private static Request fault(Words words) {
    if (words.accept("mouse")) {
      String kind = words.choice("fault", "unplug", "plug", "stick", "flip", "stall", "mend");
      Consumer<Faults> fault = cableFault(kind, words);
      return onBench(bench -> fault.accept(bench.mouseFaults()));
    }
    words.accept("keyboard");
    String kind =
        words.choice("fault", "unplug", "plug", "stick", "flip", "stall", "self-test", "mend");
    if (kind.equals("self-test")) {
      return onBench(bench -> bench.setSelfTestFails(true));
    }
    Consumer<Faults> fault = cableFault(kind, words);
    return onBench(
        bench -> {
          fault.accept(bench.keyboardFaults());
          if (kind.equals("mend")) {
            bench.setSelfTestFails(false);
          }
        });
  }

  private static Consumer<Faults> cableFault(String kind, Words words) {
    return switch (kind) {
      case "unplug" -> Faults::unplug;
      case "plug" -> Faults::plugIn;
      case "stick" -> stick(words);
      case "flip" -> flip(words);
      case "stall" -> stall(words);
      default -> Faults::mend;
    };
  }

  private static Consumer<Faults> stick(Words words) {
    boolean clock = words.choice("line", "clock", "data").equals("clock");
    boolean high = words.choice("level", "low", "high").equals("high");
    return faults -> faults.stick(clock ? Faults.Line.CLOCK : Faults.Line.DATA, high);
  }

  private static Consumer<Faults> flip(Words words) {
    int bit = words.integer("a bit", 0, 7);
    Faults.Direction direction = direction(words);
    int frames = frames(words);
    return faults -> faults.flipBit(direction, bit, frames);
  }

  private static Consumer<Faults> stall(Words words) {
    Faults.Direction direction = direction(words);
    int frames = frames(words);
    return faults -> faults.stall(direction, frames);
  }

  private static Faults.Direction direction(Words words) {
    boolean toDevice =
        words.hasNext()
            && !words.isLastNumber()
            && words.choice("direction", "to-host", "to-device").equals("to-device");
    return toDevice ? Faults.Direction.TO_DEVICE : Faults.Direction.TO_HOST;
  }

  private static int frames(Words words) {
    return words.hasNext() ? words.integer("a count of frames", 1, MAX_FRAMES) : 1;
  }

  private static Request keyLock(Words words) {
    boolean on = words.onOrOff();
    return onBench(bench -> bench.setKeyLock(on));
  }

  private static Request contact(Words words) {
    boolean closed = words.choice("contact action", "close", "open").equals("close");
    List<Key> keys = InputVerbs.keys(words);
    return Request.of(
        session -> {
          for (Key key : keys) {
            InputVerbs.remarkIfMissing(session, key);
            session.workbench().setContact(key, closed);
          }
        });
  }

  private static Request bounce(Words words) {
    long nanos = words.accept("off") ? 0 : words.duration();
    return onBench(bench -> bench.setBounce(nanos));
  }

  private static Request temperature(Words words) {
    String word = words.next("a temperature");
    checkArgument(word.length() <= MAX_NUMBER_LENGTH, "%s is too long", UserText.quote(word));
    OptionalDouble celsius = Temperatures.tryParse(word);
    checkArgument(
        celsius.isPresent(),
        "%s is not a temperature; give degrees Celsius, such as 21.5",
        UserText.quote(word));
    // The unit may stand apart, as a duration's may.
    if (words.hasNext() && Temperatures.tryParse(word + " " + words.peek()).isPresent()) {
      words.next("a unit");
    }
    return onBench(bench -> bench.setTemperature(celsius.getAsDouble()));
  }

  private static Request onBench(Consumer<Workbench> action) {
    return Request.instant(session -> action.accept(session.workbench()));
  }
}
