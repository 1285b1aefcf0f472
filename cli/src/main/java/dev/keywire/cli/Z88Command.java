package dev.keywire.cli;

import dev.keywire.analyser.text.BadInput;
import dev.keywire.script.Transcript;
import dev.keywire.script.z88.Z88Script;
import dev.keywire.z88.Z88;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keywire z88}: the Cambridge Z88's keyboard. */
@Command(
    name = "z88",
    description = "Work the Cambridge Z88's key matrix: in a window, or by script.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nThe verbs are in docs/z88.md.")
public final class Z88Command implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A script, or - for standard input. Each scan, sleep and wake is printed.")
  private @Nullable Path file;

  /** The routine is there unless {@code --no-routine} is given. */
  @Mixin
  private PartFlags<Z88.Builder> flags =
      new PartFlags<>(
          dev.keywire.Option.ofZ88().stream()
              .filter(it -> !it.name().equals("scanRoutine"))
              .toList());

  @Option(
      names = "--brief",
      description = "Leave out the 10 ms round of wake, scan and snooze when it finds nothing new.")
  private boolean brief;

  @Option(
      names = "--no-routine",
      description = "Leave out the scanning routine: the script is the CPU, with outb and halt.")
  private boolean noRoutine;

  @Option(
      names = "--headless",
      description = "Open no window: type the text of --type, and print what the Z88 made of it.")
  private boolean headless;

  @Option(names = "--seconds", paramLabel = "N", description = "Stop after N simulated seconds.")
  private @Nullable String seconds;

  @Option(
      names = "--type",
      paramLabel = "TEXT",
      parameterConsumer = AnyText.class,
      description =
          "Type from the start. Braces hold what is not text: {Enter}, {ShiftLeft+ShiftRight},"
              + " {wait 2s}. {{ types a brace.")
  private List<String> texts = new ArrayList<>();

  @Mixin private WindowOptions window;

  private final Streams streams;

  public Z88Command(Streams streams) {
    this.streams = streams;
    window = new WindowOptions(streams);
  }

  @Override
  public Integer call() {
    if (file == null) {
      return runLive();
    }
    window.goWithout("a script");
    if (seconds != null || !texts.isEmpty()) {
      throw new BadInput("--seconds and --type cannot go with a script, which has wait and type");
    }
    return run(new InputFile(file));
  }

  /** Runs with no script, and prints the text that was typed. */
  private int runLive() {
    if (brief || noRoutine) {
      throw new BadInput("--brief and --no-routine need a script; examples/z88 has some");
    }
    LiveZ88 live = new LiveZ88(parts(), typing(), RunOptions.timeLimit(seconds));
    boolean needsUser = seconds == null && texts.isEmpty();
    if (headless && needsUser) {
      throw new BadInput("--headless needs --type or a script; examples/z88 has some");
    }
    try (Interruption interruption = new Interruption()) {
      interruption.stops(live::stop);
      if (headless) {
        window.goWithout("--headless");
        live.runHeadless();
      } else {
        String instead = needsUser ? "give a script; examples/z88 has some" : "running headless";
        if (!window.show(display -> display.show(live), instead, "")) {
          if (needsUser) {
            return BadInput.EXIT_CODE;
          }
          live.runHeadless();
        }
      }
      live.typedText().lines().forEach(streams.out()::println);
      return 0;
    }
  }

  private Z88Typing typing() {
    return BadInput.checking("--type: ", () -> new Z88Typing(String.join("", texts)));
  }

  private Z88.Builder parts() {
    return flags.addTo(Z88.builder(), option -> true);
  }

  private int run(InputFile source) {
    Z88.Builder parts = parts();
    Z88Script script = source.read(streams, in -> Z88Script.read(in, parts, !noRoutine));
    PrintWriter out = streams.bufferedOut();
    Transcript<?> transcript = script.run(brief, line -> out.append(line).append('\n'));
    out.flush();
    return ScriptCommand.conclude(source.name(), transcript, streams);
  }
}
