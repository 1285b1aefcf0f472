package dev.keywire.script.z88;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.machine.TextQueue;
import dev.keywire.bus.Hex;
import dev.keywire.bus.Nanos;
import dev.keywire.input.Braces;
import dev.keywire.script.syntax.UnmetExpectation;
import dev.keywire.script.syntax.Words;
import dev.keywire.script.verbs.Action;
import dev.keywire.script.verbs.KeyVerbs;
import dev.keywire.script.verbs.Parser;
import dev.keywire.script.verbs.Reply;
import dev.keywire.z88.Z88;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** The verbs of a Z88 script. Those that a PC's script has too are spelled the same. */
final class Z88Verbs extends KeyVerbs<Z88Session, Z88Key> {
  /** How long a tap holds its keys, and then waits: enough for the routine to accept each. */
  private static final long FINGER_TIME = Nanos.millis(50);

  final Parser<Z88Session> parser = new Parser<>();

  /** Whether the script stands in for the CPU, there being no scanning routine. */
  final boolean isCpu;

  Z88Verbs(boolean isCpu) {
    this.isCpu = isCpu;
    parser.add("key", this::key);
    parser.add("tap", this::tap);
    parser.add("type", words -> typeWithBraces(words.text("text", true)));
    parser.add("paste", words -> type(words.text("text", true)));
    parser.add("contact", this::contact);
    parser.add("wait", words -> waiting(words.duration()));
    parser.add("expect", words -> Z88Expectations.parse(words, this));
    parser.add("inb", words -> in(port(words)));
    addForCpu("outb", words -> out(port(words), octet(words)));
    addForCpu("halt", words -> halt(octet(words)));
    parser.add("wake", words -> Action.of(session -> session.z88.wake()));
    addForCpu(
        "interrupt", words -> input(words.either("level", "on", "off"), Z88::setHostInterrupt));
    addForCpu(
        "flap", words -> input(words.either("flap action", "open", "close"), Z88::setFlapOpen));
  }

  /** Adds what the scanning routine either does itself or would not answer. */
  private void addForCpu(String verb, Function<Words, Action<Z88Session>> reader) {
    parser.add(
        verb,
        words -> {
          checkArgument(
              isCpu, "%s needs --no-routine, because the scanning routine is the CPU", verb);
          return reader.apply(words);
        });
  }

  @Override
  protected Z88Key keyNamed(String word) {
    return Z88Key.parse(word);
  }

  @Override
  protected void setKeys(Z88Session session, List<Z88Key> keys, boolean down) {
    session.move(z88 -> keys.forEach(down ? z88::keyDown : z88::keyUp));
  }

  @Override
  protected void releaseAll(Z88Session session) {
    session.move(Z88::releaseAll);
  }

  @Override
  protected void tapChord(Z88Session session, List<Z88Key> chord) {
    holdChord(session, chord, FINGER_TIME);
  }

  @Override
  protected void setContact(Z88Session session, Z88Key key, boolean closed) {
    session.z88.setContact(key, closed);
  }

  private void holdChord(Z88Session session, List<Z88Key> chord, long nanos) {
    setKeys(session, chord, true);
    session.pass(Math.max(nanos, FINGER_TIME));
    setKeys(session, Lists.reverse(chord), false);
    session.pass(FINGER_TIME);
  }

  private static Action<Z88Session> type(String text) {
    TextQueue.check(text);
    return Action.of(session -> session.move(z88 -> z88.type(text)));
  }

  private Action<Z88Session> typeWithBraces(String text) {
    // Checked whole, so that a mistake is given its place in the text.
    TextQueue.check(text);
    List<Action<Z88Session>> parts = new ArrayList<>();
    new Braces<Z88Key>(Z88Key::parse) {
      @Override
      protected void plain(String characters, int start) {
        parts.add(type(characters));
      }

      @Override
      protected void chord(List<Z88Key> keys) {
        hold(keys, FINGER_TIME);
      }

      @Override
      protected void hold(List<Z88Key> keys, long nanos) {
        parts.add(Action.of(session -> holdChord(session, keys, nanos)));
      }

      @Override
      protected void pause(long nanos) {
        parts.add(waiting(nanos));
      }
    }.read(text);
    return Action.of(session -> parts.forEach(part -> part.run(session)));
  }

  private static Action<Z88Session> input(boolean level, BiConsumer<Z88, Boolean> pin) {
    return Action.of(session -> pin.accept(session.z88, level));
  }

  private static Action<Z88Session> waiting(long nanos) {
    return Action.of(session -> session.pass(nanos));
  }

  private static Action<Z88Session> in(int port) {
    return session -> Reply.of("", Hex.of(session.z88.readPort(port)));
  }

  private static Action<Z88Session> out(int port, int value) {
    return asCpu(z88 -> z88.writePort(port, value));
  }

  private static Action<Z88Session> halt(int registerI) {
    return asCpu(z88 -> z88.halt(registerI));
  }

  private static int port(Words words) {
    return (int) words.qtest("a port", 0xFFFF);
  }

  private static int octet(Words words) {
    return (int) words.qtest("a value", 0xFF);
  }

  private static Action<Z88Session> asCpu(Consumer<Z88> instruction) {
    return Action.of(
        session -> {
          CpuState state = session.z88.cpuState();
          if (state != CpuState.AWAKE) {
            throw UnmetExpectation.expected("a running CPU", Z88Transcript.name(state));
          }
          instruction.accept(session.z88);
        });
  }
}
