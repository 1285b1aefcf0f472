package dev.keywire.dos.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import dev.keywire.Keystrokes;
import dev.keywire.Keywire;
import dev.keywire.Layout;
import dev.keywire.Timing;
import dev.keywire.bus.Nanos;
import dev.keywire.dos.DosPc;
import dev.keywire.dos.Ending;
import dev.keywire.dos.Program;
import dev.keywire.dos.ProgramException;
import dev.keywire.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A test program on DOS, with a folder for its drive. */
final class DosSession {
  final List<String> refusals = new ArrayList<>();
  final DosPc pc;

  DosSession(Path folder, byte[] program, String... arguments)
      throws IOException, ProgramException {
    pc =
        new DosPc(
            Keywire.builder().timing(Timing.FAST),
            Program.of("test.com", program, List.of(arguments), folder)
                .onRefusedPath(refusals::add));
    pc.runUntilStarted();
  }

  /** Starts lines of assembly that can use the macros of prelude.asm. */
  static DosSession of(Path folder, String code, String... arguments)
      throws IOException, ProgramException {
    return new DosSession(folder, assemble(code), arguments);
  }

  static byte[] assemble(String code) throws IOException {
    String prelude =
        Resources.toString(Resources.getResource(DosSession.class, "prelude.asm"), UTF_8);
    return Tools.nasm(prelude + code + "\n dos 4C00h\n");
  }

  DosSession type(String text) {
    pc.keywire().type(Keystrokes.parse(text, Layout.US));
    return this;
  }

  /** Runs to the program's end, and returns the screen. */
  String output() {
    pc.runUntil(pc.now() + 30 * Nanos.SECOND);
    assertThat(pc.ending()).as(pc.screen().text()).contains(Ending.EXITED);
    return pc.screen().text().strip();
  }

  int exitCode() {
    output();
    return pc.exitCode().orElseThrow();
  }
}
