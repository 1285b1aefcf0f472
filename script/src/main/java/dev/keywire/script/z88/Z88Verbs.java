package dev.keywire.script.z88;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.machine.TextQueue;
import dev.keywire.bus.Hex;
import dev.keywire.bus.Nanos;
import dev.keywire.input.Braces;
import dev.keywire.script.syntax.Numbers;
import dev.keywire.script.syntax.UnmetExpectation;
import dev.keywire.script.syntax.Words;
import dev.keywire.z88.Z88;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The verbs of a Z88 script. Those that a PC's script has too are spelled the same. */
final class Z88Verbs {
  /** What a line does. */
  interface Action {
    /**
     * Returns a result to show, or an empty string.
     *
     * @throws UnmetExpectation if the line expects what is not so
     */
    String run(Z88Session session);
  }

  /** How long a tap holds its keys, and then waits: enough for the routine to accept each. */
  private static final long FINGER_TIME = Nanos.millis(50);

  private static final String[] VERBS = {
    "key",
    "tap",
    "type",
    "paste",
    "contact",
    "wait",
    "expect",
    "inb",
    "outb",
    "halt",
    "wake",
    "interrupt",
    "flap"
  };

  /** What the scanning routine either does itself or would not answer. */
  private static final List<String> CPU_VERBS = List.of("outb", "halt", "interrupt", "flap");

  private Z88Verbs() {}

  /**
   * Reads a verb and what it takes.
   *
   * @param isCpu whether the script stands in for the CPU, there being no scanning routine
   */
  static Action parse(Words words, boolean isCpu) {
    String verb = words.choice("verb", VERBS);
    checkArgument(
        isCpu || !CPU_VERBS.contains(verb),
        "%s needs --no-routine, because the scanning routine is the CPU",
        verb);
    return switch (verb) {
      case "key" -> key(words);
      case "tap" ->
          inTurn(words.list(() -> tap(Braces.parseChord(words.next("a key"), Z88Key::parse))));
      case "type" -> typeWithBraces(words.text("text", true));
      case "paste" -> type(words.text("text", true));
      case "contact" -> contact(words);
      case "wait" -> waiting(words.duration());
      case "expect" -> Z88Expectations.parse(words, isCpu);
      case "inb" -> in(port(words));
      case "outb" -> out(port(words), octet(words));
      case "halt" -> halt(octet(words));
      case "interrupt" ->
          input(words.choice("level", "on", "off").equals("on"), Z88::setHostInterrupt);
      case "flap" ->
          input(words.choice("flap action", "open", "close").equals("open"), Z88::setFlapOpen);
      default -> doing(session -> session.z88.wake());
    };
  }

  static List<Z88Key> keys(Words words) {
    return words.list(() -> Z88Key.parse(words.next("a key")));
  }

  private static Action key(Words words) {
    return switch (words.choice("key action", "down", "up", "release-all")) {
      case "down" -> press(keys(words));
      case "up" -> release(keys(words));
      default -> moving(session -> session.z88.releaseAll());
    };
  }

  private static Action press(List<Z88Key> keys) {
    return moving(session -> keys.forEach(session.z88::keyDown));
  }

  private static Action release(List<Z88Key> keys) {
    return moving(session -> keys.forEach(session.z88::keyUp));
  }

  private static Action tap(List<Z88Key> keys) {
    return holding(keys, FINGER_TIME);
  }

  private static Action holding(List<Z88Key> keys, long nanos) {
    return inTurn(
        List.of(press(keys), waiting(nanos), release(Lists.reverse(keys)), waiting(FINGER_TIME)));
  }

  private static Action type(String text) {
    TextQueue.check(text);
    return moving(session -> session.z88.type(text));
  }

  private static Action typeWithBraces(String text) {
    // Checked whole, so that a mistake is given its place in the text.
    TextQueue.check(text);
    List<Action> parts = new ArrayList<>();
    new Braces<Z88Key>(Z88Key::parse) {
      @Override
      protected void plain(String characters, int start) {
        parts.add(type(characters));
      }

      @Override
      protected void chord(List<Z88Key> keys) {
        parts.add(tap(keys));
      }

      @Override
      protected void hold(List<Z88Key> keys, long nanos) {
        parts.add(holding(keys, Math.max(nanos, FINGER_TIME)));
      }

      @Override
      protected void pause(long nanos) {
        parts.add(waiting(nanos));
      }
    }.read(text);
    return inTurn(parts);
  }

  private static Action contact(Words words) {
    boolean closed = words.choice("contact action", "close", "open").equals("close");
    List<Z88Key> keys = keys(words);
    return doing(session -> keys.forEach(key -> session.z88.setContact(key, closed)));
  }

  private static Action input(boolean level, BiConsumer<Z88, Boolean> pin) {
    return doing(session -> pin.accept(session.z88, level));
  }

  private static Action waiting(long nanos) {
    return doing(session -> session.pass(nanos));
  }

  private static Action in(int port) {
    return session -> Hex.of(session.z88.readPort(port));
  }

  private static Action out(int port, int value) {
    return asCpu(session -> session.z88.writePort(port, value));
  }

  private static Action halt(int registerI) {
    return asCpu(session -> session.z88.halt(registerI));
  }

  private static int port(Words words) {
    return (int) Numbers.qtest("a port", words.next("a port"), 0xFFFF);
  }

  private static int octet(Words words) {
    return (int) Numbers.qtest("a value", words.next("a value"), 0xFF);
  }

  private static Action asCpu(Consumer<Z88Session> instruction) {
    return doing(
        session -> {
          if (session.z88.cpuState() != CpuState.AWAKE) {
            throw UnmetExpectation.expected(
                "a running CPU", Z88Transcript.name(session.z88.cpuState()));
          }
          instruction.accept(session);
        });
  }

  private static Action inTurn(List<Action> actions) {
    return doing(session -> actions.forEach(action -> action.run(session)));
  }

  /** The line lasts until its keys have moved, so the next one finds them so. */
  private static Action moving(Consumer<Z88Session> hands) {
    return doing(hands.andThen(Z88Session::finishTyping));
  }

  private static Action doing(Consumer<Z88Session> deed) {
    return session -> {
      deed.accept(session);
      return "";
    };
  }
}
