package dev.keywire.script.z88;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.blink.Z88Key;
import dev.keywire.bus.Hex;
import dev.keywire.script.syntax.UnmetExpectation;
import dev.keywire.script.syntax.Words;
import dev.keywire.script.verbs.Action;
import dev.keywire.script.verbs.Reply;
import dev.keywire.z88.Z88;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** What {@code expect} can look at in a Z88. Looking changes nothing. */
final class Z88Expectations {
  private Z88Expectations() {}

  static Action<Z88Session> parse(Words words, Z88Verbs verbs) {
    return switch (words.choice("name", "state", "display", "interrupt", "data", "ghost", "text")) {
      case "state" ->
          expecting(
              words.choice("state", "awake", "snooze", "coma"),
              z88 -> Z88Transcript.name(z88.cpuState()));
      case "display" -> level(words, Z88::isDisplayOn);
      case "interrupt" -> level(words, Z88::isInterruptRaised);
      case "data" -> data(words.hexByte(), words.hexByte());
      case "ghost" -> ghosts(words.accept("nothing") ? List.of() : verbs.keys(words));
      default -> {
        checkArgument(!verbs.isCpu, "only the scanning routine makes text; leave out --no-routine");
        yield expecting(
            Z88Transcript.quote(words.text("text", true)),
            z88 -> Z88Transcript.quote(z88.typedText()));
      }
    };
  }

  private static Action<Z88Session> level(Words words, Predicate<Z88> isOn) {
    return expecting(words.choice("state", "on", "off"), z88 -> isOn.test(z88) ? "on" : "off");
  }

  private static Action<Z88Session> data(int addressLines, int dataLines) {
    return expecting(Hex.of(dataLines), z88 -> Hex.of(z88.dataLines(addressLines)));
  }

  private static Action<Z88Session> ghosts(List<Z88Key> wanted) {
    return expecting(legends(wanted::contains), z88 -> legends(z88::isGhost));
  }

  private static String legends(Predicate<Z88Key> chosen) {
    List<String> legends =
        Arrays.stream(Z88Key.values()).filter(chosen).map(Z88Key::legend).toList();
    return legends.isEmpty() ? "nothing" : String.join(" + ", legends);
  }

  private static Action<Z88Session> expecting(String wanted, Function<Z88, String> reading) {
    return session -> {
      String found = reading.apply(session.z88);
      if (!found.equals(wanted)) {
        throw UnmetExpectation.expected(wanted, found);
      }
      return Reply.NONE;
    };
  }
}
