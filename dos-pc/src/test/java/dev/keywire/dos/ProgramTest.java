package dev.keywire.dos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keywire.Keywire;
import dev.keywire.Timing;
import dev.keywire.bus.Nanos;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramTest {
  private static final byte[] RET = {(byte) 0xC3};

  @TempDir Path folder;

  @Test
  void everyTruncationOfAnExeIsRefused() throws IOException {
    byte[] whole = thermo();
    for (int length = 2; length < whole.length; length++) {
      assertRefused("CUT.EXE", Arrays.copyOf(whole, length), "CUT.EXE is truncated");
    }
  }

  @Test
  void aLastPartialParagraphMayBeMissingAsInMicrosoftsSort() throws Exception {
    byte[] file = thermo();
    fields(file).putShort(2, (short) (fields(file).getShort(2) + 2));
    assertThat(Program.of("SORT.EXE", file, List.of(), folder).name()).isEqualTo("SORT.EXE");
  }

  @ParameterizedTest
  @CsvSource({
    "0x04, 0x0000, no room for code",
    "0x04, 0xFFFF, more than 640 KiB",
    "0x06, 0xFFFF, its relocations need",
    "0x08, 0xFFFF, no room for code",
    "0x0A, 0xFFFF, KiB of memory"
  })
  void aHeaderPastItsLimitsIsRefused(int field, int value, String cause) throws IOException {
    byte[] file = thermo();
    fields(file).putShort(field, (short) value);
    assertRefused("BAD.EXE", file, cause);
  }

  @Test
  void whatIsNoDosProgramIsNamed() throws IOException {
    assertRefused("A.COM", new byte[0], "it is empty");
    assertRefused("A.COM", "Grüße aus Köln\r\n".getBytes(UTF_8), "it is text");
    assertRefused("a", "\177ELF\2\1".getBytes(ISO_8859_1), "ELF");
    assertRefused("A.EXE", "PK\3\4".getBytes(ISO_8859_1), "ZIP");
    assertRefused("A.EXE", RET, "no MZ header");
    assertRefused("A.COM", new byte[65_279], "too large for a COM program");
    byte[] windows = thermo();
    fields(windows).putInt(0x3C, 0x80).put(0x80, "PE\0\0".getBytes(ISO_8859_1));
    assertRefused("A.EXE", windows, "for Windows");
  }

  @Test
  void aProgramOfPrintableCharactersIsNotText() throws Exception {
    // POP AX, PUSH AX and so on.
    byte[] code = "XP".repeat(20).getBytes(ISO_8859_1);
    assertThat(Program.of("A.COM", code, List.of(), folder).name()).isEqualTo("A.COM");
  }

  @Test
  void argumentsMustFitTheCommandLine() throws Exception {
    assertThat(Program.of("A.COM", RET, List.of("é".repeat(125)), folder).name()).isNotEmpty();
    assertThatThrownBy(() -> Program.of("A.COM", RET, List.of("x".repeat(126)), folder))
        .hasMessageContaining("DOS holds 126");
    assertThatThrownBy(() -> Program.of("A.COM", RET, List.of("€"), folder))
        .hasMessageContaining("cannot hold '€'");
  }

  @Test
  void aHugeFileIsRefusedWithoutBeingRead() throws IOException {
    Path file = folder.resolve("HUGE.COM");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(3L << 30);
    }
    assertThatThrownBy(() -> Program.load(file, List.of())).hasMessageContaining("too large");
  }

  @Test
  void aDamagedHeaderIsRefusedOrStarts() throws IOException {
    Random random = new Random(1723);
    int started = 0;
    for (int i = 0; i < 200; i++) {
      byte[] file = thermo();
      file[random.nextInt(2, 32)] = (byte) random.nextInt();
      file[random.nextInt(2, 32)] = (byte) random.nextInt();
      try {
        Program program = Program.of("A.EXE", file, List.of(), folder);
        DosPc pc = new DosPc(Keywire.builder().timing(Timing.FAST), program);
        pc.runUntilStarted();
        started++;
        pc.runUntil(pc.now() + Nanos.MILLISECOND);
      } catch (ProgramException | UnsupportedFeatureException e) {
        assertThat(e.getMessage()).hasLineCount(1);
      }
    }
    assertThat(started).isBetween(1, 199);
  }

  private void assertRefused(String name, byte[] file, String cause) {
    assertThatThrownBy(() -> Program.of(name, file, List.of(), folder))
        .isInstanceOf(ProgramException.class)
        .hasMessageContainingAll(name, cause);
  }

  private static byte[] thermo() throws IOException {
    try (InputStream in = Program.class.getResourceAsStream("THERMO.EXE")) {
      return in.readAllBytes();
    }
  }

  private static ByteBuffer fields(byte[] file) {
    return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }
}
