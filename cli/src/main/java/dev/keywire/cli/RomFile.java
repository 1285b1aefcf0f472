package dev.keywire.cli;

import dev.keywire.Option;
import dev.keywire.analyser.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the file that a ROM's option names. */
final class RomFile {
  /** Far more than any ROM, yet little enough to refuse an endless file at once. */
  private static final int MAX_BYTES = 1 << 20;

  private RomFile() {}

  /** Sets an option to a file's bytes, and returns them. Throws {@link BadInput} if it cannot. */
  static <B> byte[] set(Option<B> option, B builder, Path file) {
    byte[] image = bytesOf(file);
    return BadInput.checking(
        file + ": ",
        () -> {
          option.set(builder, image);
          return image;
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
