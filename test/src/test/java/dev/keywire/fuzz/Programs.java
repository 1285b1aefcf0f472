package dev.keywire.fuzz;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;

import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.Timing;
import dev.keywire.dos.DosPc;
import dev.keywire.dos.Program;
import dev.keywire.dos.ProgramException;
import dev.keywire.dos.UnsupportedFeatureException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Loads MZ and COM files, and runs what loads for a moment in an empty folder. */
final class Programs {
  private static final long MOMENT = 20_000_000;

  private Programs() {}

  static List<byte[]> examples() throws IOException {
    return List.of(
        Resources.toByteArray(Resources.getResource(Program.class, "THERMO.EXE")),
        // Makes a file called A, writes to it and ends.
        HexFormat.of().parseHex("B43C31C9BA1201CD2193B440B102CD21CD204100"));
  }

  static boolean run(byte[] input) throws IOException {
    Path folder = Files.createTempDirectory("keywire");
    try {
      Machine machine = input.length % 4 == 1 ? Machine.XT : Machine.AT;
      DosPc pc =
          new DosPc(
              Keywire.builder().machine(machine).timing(Timing.FAST),
              Program.of("FUZZ.COM", input, List.of(), folder));
      pc.runUntilStarted();
      pc.runUntil(pc.now() + MOMENT);
      return true;
    } catch (ProgramException | UnsupportedFeatureException e) {
      return Messages.refusal(e);
    } finally {
      MoreFiles.deleteRecursively(folder, ALLOW_INSECURE);
    }
  }
}
