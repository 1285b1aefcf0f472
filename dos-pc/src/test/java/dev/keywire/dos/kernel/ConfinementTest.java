package dev.keywire.dos.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "symbolic links need a privilege there")
class ConfinementTest {
  /** Open, create, delete, make a folder, set attributes, search, run, and rename both ways. */
  private static final String EVERY_USE =
      """
      %macro refused 1
      mov cx, 1
      dos %1
      sbb ax, ax
      show ax
      %endmacro
      point dx, PATH
      refused 3D00h
      refused 3C00h
      refused 4100h
      refused 3900h
      refused 4301h
      refused 4E00h
      mov bx, buffer
      refused 4B00h
      point di, 'TAKEN'
      refused 5600h
      mov di, dx
      point dx, 'OWN'
      refused 5600h
      """;

  @TempDir Path outside;
  private Path folder;
  private Path secret;

  @BeforeEach
  void layOut() throws IOException {
    secret = Files.writeString(outside.resolve("SECRET"), "secret");
    folder = Files.createDirectory(outside.resolve("home"));
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(folder.resolve("OWN"), "own");
    Files.createSymbolicLink(folder.resolve("link"), secret);
    Files.createSymbolicLink(folder.resolve("up"), outside);
    Files.createSymbolicLink(folder.resolve("dangling"), outside.resolve("NEW"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "..\\SECRET",
        "../SECRET",
        "C:..\\NEW",
        "\\..\\SECRET",
        "sub\\..\\..\\SECRET",
        "link",
        "up\\SECRET",
        "up\\NEW",
        "dangling"
      })
  void aPathOutOfTheFolderIsRefusedAndReported(String path) throws Exception {
    assertThat(tryEveryUseOf(path).refusals).contains(path);
  }

  @Test
  void aHostsAbsolutePathIsOnlyAPathOnTheDrive() throws Exception {
    assertThat(tryEveryUseOf(secret.toString()).refusals).isEmpty();
  }

  @Test
  void aLinkWithinTheFolderIsFollowed() throws Exception {
    Files.createSymbolicLink(folder.resolve("alias"), Path.of("OWN"));
    assertThat(DosSession.of(folder, "point dx, 'alias' \n try 3D00h").output()).isEqualTo("0005");
  }

  @Test
  void anOpenFileDoesNotFollowALinkThatIsMovedIntoItsPlace() throws Exception {
    Files.writeString(folder.resolve("SECRET"), "harmless");
    Files.createSymbolicLink(folder.resolve("sub/near"), Path.of("../SECRET"));
    String code =
        """
        point dx, 'OWN'
        dos 3D02h
        mov bx, ax
        dos 4100h
        mov di, dx
        point dx, 'sub\\near'
        dos 5600h
        mov cx, 3
        try 4000h
        """;
    assertThat(DosSession.of(folder, code).output()).isEqualTo("!0005");
    assertThat(folder.resolve("OWN")).isSymbolicLink();
    assertThat(secret).hasContent("secret");
  }

  private DosSession tryEveryUseOf(String path) throws Exception {
    DosSession session = DosSession.of(folder, "%define PATH '" + path + "'\n" + EVERY_USE);
    assertThat(session.output()).isEqualTo("FFFF ".repeat(9).strip());
    assertThat(outside.toFile().list()).containsExactlyInAnyOrder("SECRET", "home");
    assertThat(secret).hasContent("secret");
    return session;
  }
}
