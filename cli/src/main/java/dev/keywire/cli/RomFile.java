package dev.keywire.cli;

import dev.keywire.Keywire;
import dev.keywire.Option;
import dev.keywire.analyser.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the file that a ROM's option names. */
final class RomFile {
  static final String OPTION = "--controller-rom";

  /** Far more than any ROM, yet little enough to refuse an endless file at once. */
  private static final int MAX_BYTES = 1 << 20;

  private RomFile() {}

  /** Throws {@link BadInput} if the file cannot be read, or no 8042 is of its size. */
  static byte[] read(Path file) {
    byte[] image = bytesOf(file);
    BadInput.checking(file + ": ", () -> Keywire.builder().controllerRom(image));
    return image;
  }

  /** The same for any option that takes a ROM. */
  static <B> void set(Option<B> option, B builder, Path file) {
    byte[] image = bytesOf(file);
    BadInput.checking(
        file + ": ",
        () -> {
          option.set(builder, image);
          return builder;
        });
  }

  private static byte[] bytesOf(Path file) {
    byte[] image;
    try (InputStream in = Files.newInputStream(file)) {
      image = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw BadInput.cannotRead(file, e);
    }
    if (image.length > MAX_BYTES) {
      throw new BadInput(file + ": a ROM has a few thousand bytes, and this has over a million");
    }
    return image;
  }
}
