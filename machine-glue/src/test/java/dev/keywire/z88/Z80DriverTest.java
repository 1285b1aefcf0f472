package dev.keywire.z88;

import static dev.keywire.blink.Z88Key.HELP;
import static dev.keywire.blink.Z88Key.SHIFT_LEFT;
import static dev.keywire.blink.Z88Key.SHIFT_RIGHT;
import static dev.keywire.blink.Z88Key.SQUARE;
import static dev.keywire.bus.Nanos.SECOND;
import static dev.keywire.bus.Nanos.millis;
import static org.assertj.core.api.Assertions.assertThat;

import com.codingrodent.microprocessor.IBaseDevice;
import com.codingrodent.microprocessor.IMemory;
import com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames;
import com.codingrodent.microprocessor.Z80.Z80Core;
import com.google.common.io.Resources;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.Z88Key;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs scan.asm on a third-party Z80, which is wired to the Blink as an emulator would wire it. */
class Z80DriverTest {
  private static final int LINES = 0x8000;
  private static final int SCANS = 0x8008;

  private Board board;

  private static final class Board implements IMemory, IBaseDevice {
    private static final long HERTZ = 3_276_800;
    private static final int MODE_1_HANDLER = 0x38;

    final byte[] memory;
    final Z88 z88 = Z88.builder().build();
    final Z80Core cpu = new Z80Core(this, this);

    Board(byte[] program) {
      memory = Arrays.copyOf(program, 0x10000);
      cpu.reset();
    }

    void run(long nanos) {
      long end = z88.now() + nanos;
      while (z88.now() < end) {
        if (z88.cpuState() == CpuState.AWAKE) {
          step();
        } else {
          z88.advanceTo(Math.min(z88.nextEventTime(), end));
        }
      }
    }

    private void step() {
      if (cpu.getHalt() && z88.isInterruptRaised()) {
        takeInterrupt();
      }
      cpu.resetTStates();
      cpu.executeOneInstruction();
      z88.advanceTo(z88.now() + cpu.getTStates() * SECOND / HERTZ);
      if (cpu.getHalt()) {
        z88.halt(cpu.getRegisterValue(RegisterNames.I));
      }
    }

    /** The core has no INT pin, and stays on a HALT. The driver enables interrupts only there. */
    private void takeInterrupt() {
      int stack = (cpu.getSP() - 2) & 0xFFFF;
      cpu.setRegisterValue(RegisterNames.SP, stack);
      writeWord(stack, cpu.getProgramCounter() + 1);
      cpu.setProgramCounter(MODE_1_HANDLER);
    }

    @Override
    public int IORead(int port) {
      return z88.readPort(port);
    }

    @Override
    public void IOWrite(int port, int value) {
      z88.writePort(port, value);
    }

    @Override
    public int readByte(int address) {
      return memory[address] & 0xFF;
    }

    @Override
    public int readWord(int address) {
      return readByte(address) | readByte((address + 1) & 0xFFFF) << 8;
    }

    @Override
    public void writeByte(int address, int value) {
      memory[address] = (byte) value;
    }

    @Override
    public void writeWord(int address, int value) {
      writeByte(address, value);
      writeByte((address + 1) & 0xFFFF, value >> 8);
    }
  }

  private static byte[] resource(String name) throws IOException {
    return Resources.toByteArray(Resources.getResource(Z80DriverTest.class, name));
  }

  @BeforeEach
  void boot() throws IOException {
    board = new Board(resource("scan.bin"));
    board.run(millis(1));
  }

  private void tap(Z88Key... keys) {
    for (boolean closed : new boolean[] {true, false}) {
      for (Z88Key key : keys) {
        board.z88.setContact(key, closed);
      }
      board.run(millis(6));
    }
  }

  private String lines() {
    return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(board.memory, LINES, LINES + 8);
  }

  @Test
  void snoozesInsideTheReadUntilAKeyComes() {
    board.run(SECOND);
    assertThat(board.z88.cpuState()).isEqualTo(CpuState.SNOOZE);
    assertThat(board.readByte(SCANS)).isZero();
    tap(Z88Key.ESCAPE);
    assertThat(lines()).isEqualTo("FF FF FF FF FF FF FF DF");
    assertThat(board.readByte(SCANS)).isOne();
    assertThat(board.z88.cpuState()).isEqualTo(CpuState.SNOOZE);
  }

  @Test
  void findsEachKeyOnItsOwnLineAndBit() {
    for (Z88Key key : Z88Key.values()) {
      tap(key);
      for (int line = 8; line < 16; line++) {
        assertThat(board.readByte(LINES + line - 8))
            .as("A%d with %s down", line, key)
            .isEqualTo(line == key.addressLine() ? 0xFF ^ (1 << key.dataLine()) : 0xFF);
      }
    }
    assertThat(board.readByte(SCANS)).isEqualTo(64);
  }

  @Test
  void readsHelpWithBothShiftsAndSquare() {
    tap(SHIFT_LEFT, SHIFT_RIGHT, SQUARE);
    assertThat(lines()).isEqualTo("FF FF FF FF FF FF 3F 3F");
    assertThat(board.z88.isDisplayOn()).isTrue();
  }

  @Test
  void turnsOffSleepsThroughAFalseWakeAndTurnsOn() {
    tap(SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(board.z88.cpuState()).isEqualTo(CpuState.COMA);
    assertThat(board.z88.addressLines()).isEqualTo(0x3F);

    tap(Z88Key.ESCAPE, SHIFT_LEFT);
    assertThat(board.readByte(SCANS)).isOne();

    tap(HELP, SQUARE);
    assertThat(board.readByte(SCANS))
        .as("it looks again each 5 ms while they are down")
        .isEqualTo(4);
    assertThat(board.z88.cpuState()).isEqualTo(CpuState.COMA);
    assertThat(board.z88.isDisplayOn()).isFalse();

    tap(SHIFT_LEFT, SHIFT_RIGHT);
    assertThat(board.z88.isDisplayOn()).isTrue();
    assertThat(board.z88.cpuState()).isEqualTo(CpuState.SNOOZE);
  }

  @Test
  void theBinaryMatchesItsSource(@TempDir Path folder) throws Exception {
    Path source = Files.write(folder.resolve("scan.asm"), resource("scan.asm"));
    Path binary = folder.resolve("scan.bin");
    Process pasmo =
        new ProcessBuilder(Outside.tool("pasmo").toString(), source.toString(), binary.toString())
            .start();
    assertThat(pasmo.waitFor()).isZero();
    assertThat(binary).hasBinaryContent(resource("scan.bin"));
  }
}
