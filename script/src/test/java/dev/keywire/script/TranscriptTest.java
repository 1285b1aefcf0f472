package dev.keywire.script;

import static dev.keywire.Machine.AMI;
import static dev.keywire.Machine.AT;
import static dev.keywire.Machine.PS2;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.script.session.Session;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranscriptTest {
  private static final int MARGIN = 18;

  /** Without the times and the line numbers. */
  private static List<String> transcript(Machine machine, String lines) {
    List<String> written = new ArrayList<>();
    var transcript =
        new PcTranscript(new Session(Keywire.builder().machine(machine)), written::add);
    Script.parse(Splitter.on(';').splitToList(lines)).steps().forEach(transcript::run);
    return written.stream().skip(2).map(line -> line.substring(MARGIN).strip()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AT  | send EE                          | out 60  EE  ignored until command AA, which boot gives
          AT  | command AA; read 1               | in  60  55  8042: self-test passed
          AT  | boot; send ED 04                 | lights: Caps Lock
          AT  | boot; send F2; read              | in  60  41  ID, second byte: Enhanced keyboard
          AT  | boot; send F2; read              | = FA AB 41
          AT  | boot; get set                    | = 2
          AT  | boot; tap shift; read            | in  60  AA  ShiftLeft break
          AT  | boot; translate off; tap a; read | in  60  1C  KeyA break
          AT  | boot; send EE; inb 0x64          | in  64  15  output full, system flag
          AT  | boot; send EE; read; inb 0x60    | in  60  EE  nothing new
          AT  | boot; command D1 DD              | A20 off
          AT  | boot; fault unplug; send EE; read | in  60  FE  8042: transmit time-out (status 35)
          AT  | boot; expect AA                  | FAIL expected AA, got nothing
          PS2 | boot; mouse send F4; read        | in  60  FA  mouse: acknowledge
          XT  | boot; tap a; inb 0x60; inb 0x60  | in  60  1E  the same byte, until bit 7 of 61 is pulsed
          XT  | boot; tap F11                    | (model-f-xt has no F11)
          XT  | boot; type abc; tap F13          | (model-f-xt has no F13)
          """)
  void eachByteIsNamed(Machine machine, String lines, String event) {
    assertThat(transcript(machine, lines)).contains(event);
  }

  @Test
  void aControllersReplyIsNotTakenForAKey() {
    assertThat(transcript(AMI, "boot; command 20; command A1; tap a; read"))
        .filteredOn(line -> line.startsWith("in "))
        .extracting(line -> line.contains("8042: "))
        .containsExactly(true, true, false, false);
  }

  @ParameterizedTest
  @CsvSource({
    "send F2",
    "tap up; read 1",
    "command 20",
    "mouse send F4; read; mouse move 1 2; read 1"
  })
  void bytesMeanTheSameAfterARestore(String start) {
    List<String> lines = transcript(PS2, "boot;" + start + "; snapshot; read; restore; read");
    int restore = lines.indexOf("restore");
    assertThat(lines.subList(restore + 1, lines.size()))
        .hasSizeGreaterThan(2)
        .isEqualTo(lines.subList(lines.indexOf("snapshot") + 1, restore));
  }

  @Test
  void aCommentCannotSteerTheTerminal() {
    assertThat(transcript(AT, "boot # a\u001B[2J\u009B\u202Eb\tc"))
        .containsExactly("boot  # a?[2J??b c");
  }
}
