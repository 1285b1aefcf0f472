package dev.keywire.cli;

import dev.keywire.Keywire;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.dos.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keywire run}: a DOS program on the small PC. */
@Command(
    name = "run",
    description = "Run a DOS program; with none, THERMO.EXE with a thermometer at 21.5 degrees.",
    preprocessor = ProgramArguments.class,
    sortOptions = false,
    abbreviateSynopsis = true)
public final class RunCommand implements Callable<Integer> {
  static final double ROOM_TEMPERATURE = 21.5;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PROGRAM",
      description = "A COM or EXE file. Its folder becomes drive C:.")
  private @Nullable Path file;

  @Parameters(
      index = "1..*",
      paramLabel = "ARGS",
      description = "Its arguments. Put -- before any that start with two hyphens.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--headless",
      description =
          "Open no window, and print the last screen. Without --seconds, stop once all is typed"
              + " and the program has only waited for a key for three simulated seconds.")
  private boolean headless;

  @Mixin private RunOptions options = new RunOptions();
  @Mixin private WindowOptions window;
  @Mixin private ModelOptions model;
  @Mixin private WaveformOptions waveformOptions;

  private final Streams streams;

  public RunCommand(Streams streams) {
    this.streams = streams;
    window = new WindowOptions(streams);
    model = new ModelOptions(streams);
    waveformOptions = new WaveformOptions(streams);
  }

  @Override
  public Integer call() {
    if (waveformOptions.replays() && options.types()) {
      throw new BadInput("--type needs the keyboard, and --replay takes its place");
    }
    Program program = file == null ? Program.thermo() : ProgramFile.load(file, arguments, streams);
    Keywire.Builder parts = model.builder();
    if (file == null && !model.isThermometerChosen()) {
      parts.thermometer(ROOM_TEMPERATURE);
    }
    window.spare(file, "the program");
    waveformOptions.spare(file, "the program");
    waveformOptions.keepApartFrom(window);
    try (Interruption interruption = new Interruption();
        WaveformFiles waveforms = waveformOptions.open()) {
      DosRun run =
          carryOut(options.prepare(parts, program).attach(waveforms), program, interruption);
      streams.out().print(run.pc().screen().text());
      run.mishap().ifPresent(streams::tell);
      return run.exitCode();
    }
  }

  /** Returns the run as it ended, which is another if the user restarted it in the window. */
  private DosRun carryOut(DosRun run, Program program, Interruption interruption) {
    WindowRun shown = new WindowRun(program, options.guestLayout(), run);
    interruption.stops(shown::stop);
    if (headless) {
      window.goWithout("--headless");
    } else if (window.show(display -> display.show(shown), "running headless")) {
      return shown.latest();
    }
    run.runHeadless();
    return run;
  }
}
