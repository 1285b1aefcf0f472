package dev.keywire.script.verbs;

import static dev.keywire.Machine.AT;
import static dev.keywire.Machine.PS2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.script.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SessionVerbsTest {
  private static final String ID = "OK 0xfa 0xab 0x41";

  private static Host inMidFrame() {
    return Host.booted(AT).does("outb 0x60 0xf2", "wait 1500us");
  }

  @Test
  void aPowerCycleStartsAgainAndKeepsTimeAndNotices() {
    Host host = Host.booted(AT).does("send ED 07", "command D1 DD", "notify a20 leds");
    long time = host.now();
    assertThat(host.say("power cycle")).containsExactlyInAnyOrder("A20 on", "LEDS 0x00", "OK");
    assertThat(host.now()).isEqualTo(time);
    assertThat(host.ask("command AA", "read 1")).isEqualTo("OK 0x55");
  }

  @Test
  void aSnapshotCarriesTheStateAndTheTimeToAnotherServer() {
    Host first = inMidFrame();
    String restore = first.ask("snapshot").replaceFirst("OK", "restore");
    Host second = Host.of(AT).does(restore);
    assertThat(second.now()).isEqualTo(first.now());
    assertThat(second.ask("read")).isEqualTo(ID);
    assertThat(Host.of(PS2).ask(restore)).startsWith("FAIL").contains("ps2");
  }

  @Test
  void restoreBringsBackTheRepliesThatSendHadKept() {
    Host host = Host.booted(AT).does("send EE F4", "snapshot");
    assertThat(host.say("read", "restore", "read", "restore", "restore", "read"))
        .containsExactly("OK 0xee 0xfa", "OK", "OK 0xee 0xfa", "OK", "OK", "OK 0xee 0xfa");
  }

  @Test
  void saveAndLoadGoThroughAFile(@TempDir Path folder) {
    Path file = folder.resolve("my state.kws");
    Host.of(AT).does("save " + file);
    inMidFrame().does("save \"" + file + "\"");
    assertThat(Host.of(AT).ask("load " + file, "read")).isEqualTo(ID);
    assertThat(folder.toFile().list()).containsExactly("my state.kws");
  }

  @Test
  void saveReplacesNoOtherKindOfFile(@TempDir Path folder) throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "Mine");
    Host host = Host.of(AT);
    assertThat(host.ask("save " + notes)).contains("FAIL", "is not a snapshot");
    assertThat(notes).hasContent("Mine");
    assertThat(host.ask("load " + notes)).contains("FAIL", "snapshot");
    assertThat(host.ask("load " + folder)).contains("FAIL", "it is a folder");
    assertThat(host.ask("save " + folder.resolve("no/where"))).contains("FAIL", "no such file");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSavedFileHasThePermissionsOfAnyOtherAndKeepsThem(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("state.kws");
    Host host = Host.of(AT).does("save " + file);
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("other"))));
    var chosen = PosixFilePermissions.fromString("rw-r-----");
    Files.setPosixFilePermissions(file, chosen);
    host.does("save " + file);
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(chosen);
  }

  @Test
  void offTheDiskNoFileIsReadOrWritten(@TempDir Path folder) {
    Path real = folder.resolve("real.kws");
    Path unreal = folder.resolve("no/where.kws");
    Host.of(AT).does("save " + real);
    Host host = inMidFrame();
    host.session.snapshots().keepOffTheDisk();
    assertThat(host.ask("load " + real)).contains("FAIL", "no such file");
    assertThat(host.ask("save " + unreal, "read", "load " + unreal, "read")).isEqualTo(ID);
    assertThat(folder.toFile().list()).containsExactly("real.kws");
  }
}
