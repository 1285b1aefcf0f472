package dev.keywire.dos;

import dev.keywire.dos.kernel.Executable;
import dev.keywire.dos.kernel.Kernel;
import dev.keywire.dos.kernel.Launch;
import dev.keywire.dos.service.OperatingSystem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A DOS program with its arguments and the folder that it sees as drive C:. It is immutable, and
 * any number of PCs can run it.
 */
public final class Program {
  private static final String THERMO = "THERMO.EXE";

  private final String name;
  private final Launch launch;
  private final Path folder;
  private final Consumer<String> refusals;

  private Program(String name, Launch launch, Path folder, Consumer<String> refusals) {
    this.name = name;
    this.launch = launch;
    this.folder = folder;
    this.refusals = refusals;
  }

  /**
   * Reads a COM or MZ file. The program can read and change what is in the file's folder and below
   * it, and nothing else.
   *
   * @param file the program
   * @param arguments its command line, to be joined with spaces
   * @throws IOException if the file cannot be read
   * @throws ProgramException if DOS cannot run the file, or cannot hold the arguments
   */
  public static Program load(Path file, List<String> arguments)
      throws IOException, ProgramException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new ProgramException(
          "'" + file + "' is not a file; give a COM file or an MZ (.EXE) file");
    }
    byte[] bytes = Executable.read(file);
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    return of(String.valueOf(file.getFileName()), bytes, arguments, folder);
  }

  /**
   * Makes a program of the contents of a COM or MZ file.
   *
   * @param name the file's name, which must end in {@code .COM} unless it has an MZ header
   * @param contents the file
   * @param arguments its command line, to be joined with spaces
   * @param folder all that the program can read and change
   * @throws IOException if the folder does not exist
   * @throws ProgramException if DOS cannot run the contents, or cannot hold the arguments
   */
  public static Program of(String name, byte[] contents, List<String> arguments, Path folder)
      throws IOException, ProgramException {
    Launch launch = new Launch(name, contents.clone(), arguments);
    return new Program(name, launch, folder.toRealPath(), path -> {});
  }

  /**
   * Returns the bundled THERMO.EXE, which shows the reading of a thermometer in the keyboard cable.
   * It uses no files.
   */
  public static Program thermo() {
    try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(THERMO))) {
      Launch launch = new Launch(THERMO, in.readAllBytes(), List.of());
      return new Program(THERMO, launch, Path.of("").toAbsolutePath(), path -> {});
    } catch (IOException | ProgramException e) {
      throw new IllegalStateException("the bundled " + THERMO + " is damaged", e);
    }
  }

  /**
   * Returns the same program, watched for paths that lead out of its folder. It gets a DOS error
   * for those either way.
   *
   * @param listener hears of each such path, as the program spelled it
   */
  public Program onRefusedPath(Consumer<String> listener) {
    return new Program(name, launch, folder, listener);
  }

  /** Returns the name of the program's file, without its folder. */
  public String name() {
    return name;
  }

  /** A DOS that runs this program. */
  OperatingSystem operatingSystem() {
    return platform -> Kernel.boot(platform, launch, folder, refusals);
  }
}
