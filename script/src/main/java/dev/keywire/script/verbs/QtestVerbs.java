package dev.keywire.script.verbs;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import dev.keywire.Keywire;
import dev.keywire.bus.Scheduler;
import dev.keywire.script.session.Notice;
import dev.keywire.script.session.Session;
import dev.keywire.script.syntax.Numbers;
import dev.keywire.script.syntax.Words;
import java.util.Map;
import java.util.function.Function;

/** The part of QEMU's qtest protocol that a keyboard driver's test uses: ports, time and IRQs. */
final class QtestVerbs {
  private static final long MAX_TIME = Scheduler.END_OF_TIME - 1;

  private final boolean byPeople;

  QtestVerbs(boolean byPeople) {
    this.byPeople = byPeople;
  }

  void addTo(Map<String, Function<Words, Request>> verbs) {
    verbs.put("inb", words -> in(words, 1));
    verbs.put("inw", words -> in(words, 2));
    verbs.put("inl", words -> in(words, 4));
    verbs.put("outb", words -> out(words, 1));
    verbs.put("outw", words -> out(words, 2));
    verbs.put("outl", words -> out(words, 4));
    verbs.put("writew", QtestVerbs::writeWord);
    verbs.put("clock_step", QtestVerbs::clockStep);
    verbs.put("clock_set", QtestVerbs::clockSet);
    verbs.put("irq_intercept_in", QtestVerbs::intercept);
    verbs.put("irq_intercept_out", QtestVerbs::intercept);
    verbs.put("endianness", words -> Request.answering(session -> Reply.of("little", "")));
  }

  /** The bus splits a wide access into bytes, lowest port first. */
  private Request in(Words words, int width) {
    int port = port(words);
    return Request.answering(
        session -> {
          long value = 0;
          for (int i = 0; i < width; i++) {
            value |= (long) session.in(port + i) << (8 * i);
          }
          String shown = Ascii.toUpperCase(Numbers.prefixed(value, 2 * width).substring(2));
          return Reply.of(Numbers.prefixed(value, 4), shown);
        });
  }

  private Request out(Words words, int width) {
    int port = port(words);
    long value = Numbers.qtest("a value", words.next("a value"), (1L << (8 * width)) - 1);
    return Request.of(
        session -> {
          for (int i = 0; i < width; i++) {
            session.out(port + i, (int) (value >> (8 * i)) & 0xFF);
          }
        });
  }

  private static Request writeWord(Words words) {
    int address =
        (int) Numbers.qtest("an address", words.next("an address"), Session.MEMORY_SIZE - 2);
    int value = (int) Numbers.qtest("a value", words.next("a value"), 0xFFFF);
    return Request.of(session -> session.writeWord(address, value));
  }

  private int port(Words words) {
    int port = (int) Numbers.qtest("a port", words.next("a port"), 0xFFFF);
    checkArgument(
        !byPeople || (port != 60 && port != 61 && port != 64),
        "port %s is decimal; write 0x%s",
        port,
        port);
    return port;
  }

  private static Request clockStep(Words words) {
    if (words.hasNext()) {
      long nanos = nanos(words);
      return movingTo(session -> session.now() + nanos);
    }
    return movingTo(
        session -> {
          long next = session.keywire().nextEventTime();
          return next == Keywire.NEVER ? session.now() : next;
        });
  }

  private static Request clockSet(Words words) {
    long time = nanos(words);
    return movingTo(session -> time);
  }

  private static long nanos(Words words) {
    return Numbers.qtest("a time in ns", words.next("a time in ns"), MAX_TIME);
  }

  static Request movingTo(Function<Session, Long> time) {
    return Request.answering(
        session -> {
          session.advanceTo(time.apply(session));
          return Reply.of(Long.toString(session.now()), "");
        });
  }

  /** There is one device here, so the names that choose one in QEMU are passed over. */
  private static Request intercept(Words words) {
    for (int names = 0; names < 2 && words.hasNext(); names++) {
      words.next("a name");
    }
    return Request.of(session -> session.notices().add(Notice.IRQ));
  }
}
