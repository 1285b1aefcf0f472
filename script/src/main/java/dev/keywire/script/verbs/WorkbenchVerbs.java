package dev.keywire.script.verbs;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.Faults;
import dev.keywire.Workbench;
import dev.keywire.bus.UserText;
import dev.keywire.input.Temperatures;
import dev.keywire.script.session.Session;
import dev.keywire.script.syntax.Words;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The verbs that reach into the hardware: faults, the key lock, contacts and the temperature. */
final class WorkbenchVerbs {
  private static final int MAX_FRAMES = 1_000_000;
  private static final int MAX_NUMBER_LENGTH = 20;

  private WorkbenchVerbs() {}

  static void addTo(Parser<Session> parser, InputVerbs input) {
    parser.add("fault", WorkbenchVerbs::fault);
    parser.add("keylock", WorkbenchVerbs::keyLock);
    parser.add("contact", input::contact);
    parser.add("bounce", WorkbenchVerbs::bounce);
    parser.add("temperature", WorkbenchVerbs::temperature);
  }

  private static Action<Session> fault(Words words) {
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
    boolean clock = words.either("line", "clock", "data");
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

  private static Action<Session> keyLock(Words words) {
    boolean on = words.onOrOff();
    return onBench(bench -> bench.setKeyLock(on));
  }

  private static Action<Session> bounce(Words words) {
    long nanos = words.accept("off") ? 0 : words.duration();
    return onBench(bench -> bench.setBounce(nanos));
  }

  private static Action<Session> temperature(Words words) {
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

  private static Action<Session> onBench(Consumer<Workbench> action) {
    return Action.instant(session -> action.accept(session.workbench()));
  }
}
