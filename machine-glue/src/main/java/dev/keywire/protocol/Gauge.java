package dev.keywire.protocol;

import dev.keywire.bus.UserText;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** What {@code get} and {@code expect} can look at without disturbing the machine. */
enum Gauge {
  STATUS("status", Form.BYTE, session -> session.status().bits()),
  DATA("data", Form.BYTE, session -> session.bench().peekPort(Session.DATA_PORT)),
  COMMAND_BYTE("command-byte", Form.BYTE, session -> session.controller().commandByte()),
  IRQ1("irq1", session -> session.pins.irq1),
  IRQ12("irq12", session -> session.pins.irq12),
  A20("a20", session -> session.pins.a20),
  RESET("reset", session -> session.pins.reset),
  LEDS("leds", Form.BYTE, session -> session.bench().leds()),
  SET("set", Form.COUNT, session -> session.bench().scanCodeSet()),
  BUFFERED("buffered", Form.COUNT, session -> session.bench().bufferedBytes()),
  SCANNING("scanning", session -> session.bench().isScanning()),
  HALTED("halted", session -> session.bench().isKeyboardHalted()),
  TYPING("typing", session -> session.keywire().isTyping());

  /** Too long for a byte, which can be EEh. */
  private static final Pattern NAME = Pattern.compile("[a-z][a-z_-]{3,}[0-9]*");

  private enum Form {
    BYTE,
    COUNT,
    SWITCH
  }

  private final String id;
  private final Form form;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
  private final ToIntFunction<Session> reading;

  Gauge(String id, Form form, ToIntFunction<Session> reading) {
    this.id = id;
    this.form = form;
    this.reading = reading;
  }

  Gauge(String id, Predicate<Session> isOn) {
    this(id, Form.SWITCH, session -> isOn.test(session) ? 1 : 0);
  }

  static Gauge parse(Words words) {
    return UserText.choose("name", words.next("a name"), values(), gauge -> gauge.id);
  }

  /** Whether the next word is a name, even a misspelt one, and not a byte. */
  static boolean isNext(Words words) {
    String word = words.peek();
    return NAME.matcher(word).matches()
        || Arrays.stream(values()).anyMatch(gauge -> gauge.id.equals(word));
  }

  Request get() {
    return Request.instantAnswer(session -> reply(reading.applyAsInt(session)));
  }

  Request expect(Words words) {
    int wanted =
        switch (form) {
          case BYTE -> words.hexByte();
          case COUNT -> words.integer("a number", 0, 255);
          case SWITCH -> words.onOrOff() ? 1 : 0;
        };
    boolean masked = form == Form.BYTE && words.accept("mask");
    int mask = masked ? words.hexByte() : ~0;
    String wish = id + " " + reply(wanted).shown() + (masked ? " mask " + Numbers.shown(mask) : "");
    return Request.answering(
            session -> {
              int value = reading.applyAsInt(session);
              if ((value & mask) != (wanted & mask)) {
                throw Unmet.expected(wish, reply(value).shown());
              }
              return reply(value);
            })
        .needing(get().rehearsal());
  }

  private Reply reply(int value) {
    String shown =
        switch (form) {
          case BYTE -> Numbers.shown(value);
          case COUNT -> Integer.toString(value);
          case SWITCH -> value == 0 ? "off" : "on";
        };
    return Reply.of(form == Form.BYTE ? Numbers.prefixed(value, 2) : shown, shown);
  }
}
