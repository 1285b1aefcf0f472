package dev.keywire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slip gets the same answer from every command. */
class MistakesTest {
  /** Exits with the length of its command line: MOV AL,[80h]; MOV AH,4Ch; INT 21h. */
  private static final String COUNT_ARGUMENTS = "A08000B44CCD21";

  /** Opens ..\X: MOV AX,3D00h; MOV DX,109h; INT 21h; RET. */
  private static final String OPEN_OUTSIDE = "B8003DBA0901CD21C32E2E5C5800";

  /** The smallest EXE, whose code is INT 20h. An EXE runs under any name. */
  private static final String EXE =
      "4D5A2200010000000200100010000000000100000000" + "00001C00000000000000" + "CD20";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --headless run          | a command must come before '--headless'; choose from run,
          run -headless           | unknown option '-headless'; did you mean --headless?
          run --HEADLESS          | did you mean --headless?
          compare --machines at   | did you mean --machine?
          serve --thermo=5        | unknown option '--thermo=5'
          decode x --fly          | unknown option '--fly'; see keywire decode --help
          serve x                 | unexpected argument 'x'; see keywire serve --help
          script a b              | unexpected argument 'b'
          script                  | FILE is missing; see keywire script --help
          decode                  | CAPTURE is missing
          z88 --type              | --type needs a value
          compare --type          | --type needs a value
          run --vcd --headless    | --vcd needs a value
          serve --mouse a --mouse b | --mouse can be given only once
          serve --vcd=            | --vcd: the file's name is empty
          compare --machine at --mouse rat | unknown mouse 'rat'
          decode x --format xml   | unknown format 'xml'; choose from text, json
          z88 --headless          | --headless needs --type or a script
          z88 --headless --type a --screenshot a.png | cannot go with --headless
          run THERMO.EXE          | with no program runs the bundled THERMO.EXE
          """)
  void aSlipInTheCommandLineIsNamed(String line, String message) {
    run(line).assertRefused(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "script", "compare", "decode", "z88", "serve --replay"})
  void anInputThatIsNoFileIsNamed(String command) {
    run(command, folder.toString()).assertRefused("cannot read " + folder + ": it is a folder");
    run(command, folder + "/none").assertRefused("cannot read", "no such file or folder");
    run(command, "").assertRefused("the file's name is empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"script", "compare", "z88"})
  void aScriptWithNothingToRunIsRefused(String command) {
    Outcome.withInput("# soon\n", command, "-").assertRefused("nothing to run");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run --screenshot", "run --vcd", "serve --vcd", "z88 --screenshot"})
  void anOutputWithNoPlaceIsRefused(String command) {
    run(command, folder.toString()).assertRefused("cannot write " + folder + ": it is a folder");
    run(command, folder + "/none/a").assertRefused("cannot write", "no such file or folder");
  }

  @Test
  void noOutputReplacesAnotherFileOfTheCommand() throws IOException {
    Path script = Files.writeString(folder.resolve("s.vcd"), "boot");
    run("script", script.toString(), "--vcd", folder + "/./s.vcd").assertRefused("is the script");
    assertThat(script).hasContent("boot");
    for (String option : new String[] {"--vcd", "--screenshot"}) {
      String program = program(option.equals("--vcd") ? "p.vcd" : "p.png", EXE);
      run("run", program, option, program).assertRefused("is the program");
      assertThat(Path.of(program)).hasBinaryContent(HexFormat.of().parseHex(EXE));
    }
    String both = folder + "/both";
    run("run", "--vcd", both, "--screenshot", both).assertRefused("is the recording");
    run("run", "--replay", both, "--screenshot", both).assertRefused("is the capture");
  }

  @Test
  void aProgramNamedAsInDosIsPointedOut() throws IOException {
    String game = program("Game.com", COUNT_ARGUMENTS);
    run("run", folder + "/GAME").assertRefused("did you mean " + game + "?");
  }

  @Test
  void compareTreatsAProgramAsRunDoes() throws IOException {
    String count = program("COUNT.COM", COUNT_ARGUMENTS);
    assertThat(run("run --headless", count, "-h", "-x").exitCode()).isEqualTo(6);
    assertThat(run("compare", count, "-h", "-x", "--machine", "at").out()).contains("exit code 6");
    String escape = program("ESCAPE.COM", OPEN_OUTSIDE);
    assertThat(run("compare", escape).err())
        .contains("refused the path")
        .isEqualTo(run("run --headless", escape).err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-h", "-hello", "--help", "--", "--seconds"})
  void textThatLooksLikeAnOptionIsTyped(String text) {
    assertThat(run("z88 --headless --type a --type", text))
        .isEqualTo(new Outcome(0, "a" + text + System.lineSeparator(), ""));
    assertThat(run("run --headless --seconds 0.5 --type", text).out()).doesNotContain("Usage");
    assertThat(run("run --headless --seconds 0", "--type=" + text).exitCode()).isZero();
  }

  @Test
  void aMisspeltNameAfterExpectListsTheNames() {
    Outcome.withInput("expect stauts 20", "script", "-")
        .assertRefused("line 1", "unknown name 'stauts'", "status");
  }

  @Test
  void commasPartBytesWithOrWithoutASpace() {
    assertThat(Outcome.withInput("boot\nsend 0xED,0x02, EEh\nread", "serve").out())
        .endsWith("OK 0xfa 0xfa 0xee\n");
  }

  @Test
  void aRecordingThatStopsInATimeIsCalledCutShort() {
    String start = "$timescale 1ns $end $var wire 1 c clock $end $var wire 1 d data $end\n";
    String changes = "$enddefinitions $end\n#5000 1c 1d\n#6";
    Outcome.withInput(start + changes, "decode", "-")
        .assertRefused("standard input: line 4: time goes backwards; the file may be cut short");
    assertThat(Outcome.withInput(start + changes + "\n", "decode", "-").err())
        .endsWith("time goes backwards" + System.lineSeparator());
  }

  private String program(String name, String hex) throws IOException {
    return Files.write(folder.resolve(name), HexFormat.of().parseHex(hex)).toString();
  }

  private static Outcome run(String line, String... more) {
    return Outcome.of(
        Stream.concat(Splitter.on(' ').splitToStream(line), Stream.of(more))
            .toArray(String[]::new));
  }
}
