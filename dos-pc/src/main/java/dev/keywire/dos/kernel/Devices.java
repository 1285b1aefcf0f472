package dev.keywire.dos.kernel;

import dev.keywire.dos.service.Platform;
import org.jspecify.annotations.Nullable;

/** The character devices, whose names exist in every folder and with every extension. */
final class Devices {
  final Console console;
  final OpenFile nul = new Nul();
  final OpenFile serialPort;
  final OpenFile printer;

  Devices(Platform platform, Console console) {
    this.console = console;
    serialPort = new Absent(platform, "a serial port");
    printer = new Absent(platform, "a printer");
  }

  /** The device that a path names, if it names one. */
  @Nullable OpenFile named(String path) {
    String name = path.endsWith(":") ? path.substring(0, path.length() - 1) : path;
    return switch (FileName.of(Drive.lastPart(name)).stem()) {
      case "CON" -> console;
      case "NUL" -> nul;
      case "AUX", "COM1", "COM2", "COM3", "COM4" -> serialPort;
      case "PRN", "LPT1", "LPT2", "LPT3" -> printer;
      default -> null;
    };
  }

  private static final class Nul extends ReadyFile {
    @Override
    public int information() {
      return 0x8000 | DEVICE | 0x04;
    }

    @Override
    byte[] read(int count) {
      return new byte[0];
    }

    @Override
    boolean isAtEnd() {
      return true;
    }

    @Override
    public int write(byte[] data) {
      return data.length;
    }
  }

  /** A device that every program has open, but that this PC lacks. */
  private static final class Absent extends ReadyFile {
    private final Platform platform;
    private final String what;

    Absent(Platform platform, String what) {
      this.platform = platform;
      this.what = what;
    }

    @Override
    public int information() {
      return 0x8040 | DEVICE;
    }

    @Override
    byte[] read(int count) {
      throw platform.unsupported(what);
    }

    @Override
    boolean isAtEnd() {
      return false;
    }

    @Override
    public int write(byte[] data) {
      throw platform.unsupported(what);
    }
  }
}
