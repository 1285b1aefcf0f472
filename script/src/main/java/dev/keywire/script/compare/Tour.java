package dev.keywire.script.compare;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.keywire.Keywire;
import dev.keywire.keyboard.Key;
import dev.keywire.script.compare.Comparison.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What {@code compare} shows with no file. Every answer comes from running the models. */
public final class Tour {
  private static final String RAW = "translate off; ";

  /** Three corners of a rectangle, whose fourth is S, on the PC encoders and on the Z88. */
  private static final List<Key> CORNERS = keys("q w a");

  /** Keys that make no ghost on any of the matrices. */
  private static final List<Key> SEVEN = keys("1 2 3 4 7 , .");

  private static final CharMatcher FRAME = CharMatcher.inRange('─', '╿').or(CharMatcher.is(' '));

  private final Function<Pair, Keywire.Builder> parts;
  private final Function<Pair, ProgramEnd> thermo;
  private final List<Pair> keyboards;
  private final List<Pair> machines;
  private final boolean withZ88;

  /** With no pairs chosen, each stop takes the ones that it tells apart. */
  public Tour(
      Function<Pair, Keywire.Builder> parts, Function<Pair, ProgramEnd> thermo, List<Pair> chosen) {
    this.parts = parts;
    this.thermo = thermo;
    keyboards = chosen.isEmpty() ? Pair.EVERY_KEYBOARD : chosen;
    machines = chosen.isEmpty() ? Pair.EVERY_MACHINE : chosen;
    withZ88 = chosen.isEmpty();
  }

  public List<Comparison> run() {
    return List.of(
        identify(),
        sets(),
        repeat(),
        overrun(),
        ghosting(),
        pause(),
        controllers(),
        unplugged(),
        noise(),
        thermometer());
  }

  private Comparison identify() {
    return stop(
        "Identify",
        "F2 asks a keyboard for its ID, which the 8042's translation changes on the way. The"
            + " 84-key board has none, and an XT cannot ask.",
        keyboards,
        new Experiment("F2", RAW + "send F2; read"),
        new Experiment("F2, translated", "send F2; read"),
        new Experiment("Reset (FF)", "send FF; read", Findings::timed));
  }

  private Comparison sets() {
    return stop(
        "Scan code sets",
        "The up arrow is tapped, with translation off. In set 3 it sends no break. The Model F"
            + " boards have one set each, and their arrow is keypad 8.",
        keyboards,
        new Experiment("Which set? (F0 00)", RAW + "send F0 00; read"),
        new Experiment("As it starts", RAW + "tap up; read"),
        new Experiment("After F0 01", RAW + "send F0 01; read; tap up; read"),
        new Experiment("After F0 03", RAW + "send F0 03; read; tap up; read"));
  }

  private Comparison repeat() {
    String hold = "key down a; read 5s";
    return stop(
        "Repeat",
        "A key is held. The keyboard makes the repeats, not the PC.",
        keyboards,
        new Experiment("As it starts", hold, Findings::repeat),
        new Experiment("Fastest (F3 00)", "send F3 00; read; " + hold, Findings::repeat),
        new Experiment("Slowest (F3 7F)", "send F3 7F; read; " + hold, Findings::repeat));
  }

  private Comparison overrun() {
    String taps = RAW + "tap" + " a".repeat(12) + "; read";
    return stop(
        "Overrun",
        "A is tapped 12 times while nobody reads, with translation off: 36 bytes in set 2, or 24 in"
            + " set 1. The machine holds one and the keyboard what it can. 00, or FF in set 1, says"
            + " that the rest were lost.",
        keyboards,
        new Experiment("Bytes that arrive", taps, Findings::count),
        new Experiment("The last five", taps, Findings::tail));
  }

  private Comparison ghosting() {
    Comparison pcs =
        stop(
                "Ghosting and latency",
                "Keys go down one by one and stay down. In a matrix without diodes, Q, W and A also"
                    + " close the circuit of S, which a keyboard may send, hold back or report. The"
                    + " seven keys close no other circuit, but the Z88's ROM follows only two."
                    + " Latency runs from a press to its first byte, or on the Z88 to its"
                    + " keystroke, and depends on where the scan is.",
                keyboards,
                new Experiment("Seen of Q W A", holding(CORNERS), Findings::keys),
                new Experiment("Seen of 1 2 3 4 7 , .", holding(SEVEN), Findings::keys))
            .with(new Question("Latency", keyboards.stream().map(parts).map(Latency::of).toList()));
    if (!withZ88) {
      return pcs;
    }
    List<String> z88 =
        List.of(Z88Answers.keys(CORNERS), Z88Answers.keys(SEVEN), Z88Answers.latency(Key.KEY_A));
    return pcs.with(Z88Answers.NAME, z88);
  }

  private Comparison pause() {
    return stop(
        "Pause",
        "In set 1, as a BIOS sees it. The Model F boards have no Pause key, and pause with Ctrl+Num"
            + " Lock. The later key spells that out when pressed, and sends nothing on release.",
        keyboards,
        new Experiment("Pause", "tap pause; read"),
        new Experiment("Ctrl+Pause (Break)", "tap ctrl+pause; read"),
        new Experiment("Ctrl+Num Lock", "tap ctrl+numlock; read"));
  }

  private Comparison controllers() {
    return stop(
        "Controllers",
        "An 8042 ignores the commands that its firmware lacks. F1 means that no password is set, 48"
            + " is the letter H, and DD turns A20 off where it is known. The XT has no 8042.",
        machines,
        new Experiment("Self-test (AA)", "command AA; read", Findings::timed),
        new Experiment("Password? (A4)", "command A4; read"),
        new Experiment("Version (A1)", "command A1; read"),
        new Experiment("A20 after DD", "command DD; get a20"));
  }

  private Comparison unplugged() {
    return stop(
        "Unplugged",
        "With no keyboard to take a byte, the 8042 makes up an FE. The AT gives the reason in"
            + " status bit 5, and the PS/2 in bit 6. The 83-key board sends no AA at power-on.",
        machines,
        new Experiment("Echo (EE)", "fault unplug; send EE; read"),
        new Experiment("Status with it", "fault unplug; send EE; get status"),
        new Experiment("Plugged in again", "fault unplug; wait 1s; fault plug; read"));
  }

  private Comparison noise() {
    return stop(
        "Noise",
        "Bit 0 is flipped on the wire as A is tapped, which should give 1E 9E. The 8042 asks again"
            + " once. The XT has no parity, so it takes what comes.",
        machines,
        new Experiment("In one frame", "fault flip 0; tap a; read"),
        new Experiment("In two frames", "fault flip 0 2; tap a; read"));
  }

  private Comparison thermometer() {
    List<String> screens = machines.stream().map(thermo).map(Tour::firstWords).toList();
    return new Comparison(
        Comparison.Kind.TOUR,
        "THERMO.EXE",
        "The program wakes the thermometer in the cable by sending to the keyboard.",
        ids(machines),
        List.of(new Question("The screen says", screens)));
  }

  private static String firstWords(ProgramEnd end) {
    return end.screen().stream()
        .map(FRAME::trimFrom)
        .filter(row -> !row.isEmpty())
        .findFirst()
        .orElse("nothing: " + end.ending());
  }

  private Comparison stop(String title, String note, List<Pair> pairs, Experiment... experiments) {
    List<Question> questions = new ArrayList<>();
    for (Experiment experiment : experiments) {
      List<String> answers = pairs.stream().map(parts).map(experiment::answer).toList();
      questions.add(new Question(experiment.label(), answers));
    }
    return new Comparison(Comparison.Kind.TOUR, title, note, ids(pairs), questions);
  }

  private static String holding(List<Key> keys) {
    return keys.stream().map(key -> "key down " + key.code() + "; wait 50ms; ").collect(joining())
        + "read 100ms";
  }

  private static List<Key> keys(String names) {
    return Splitter.on(' ').splitToStream(names).map(Key::parse).toList();
  }

  private static List<String> ids(List<Pair> pairs) {
    return pairs.stream().map(Pair::id).toList();
  }
}
