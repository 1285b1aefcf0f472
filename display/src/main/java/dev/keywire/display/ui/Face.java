package dev.keywire.display.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** The DejaVu typefaces that the window uses. */
public enum Face {
  SANS("DejaVuSans"),
  BOLD("DejaVuSans-Bold"),
  NARROW("DejaVuSansCondensed"),
  MONO("DejaVuSansMono"),
  MONO_BOLD("DejaVuSansMono-Bold");

  /** The width of every monospaced glyph, as a fraction of the type size. */
  public static final double MONO_ADVANCE = 1233 / 2048.0;

  /** The height of a capital, as a fraction of the type size. */
  static final double CAP_HEIGHT = 1493 / 2048.0;

  private final String resource;

  Face(String file) {
    resource = "net/sf/jasperreports/fonts/dejavu/" + file + ".ttf";
  }

  /** The TrueType file, off the heap so that native code can read it. */
  ByteBuffer read() {
    try (InputStream in = Face.class.getClassLoader().getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("the class path lacks " + resource);
      }
      byte[] file = in.readAllBytes();
      return ByteBuffer.allocateDirect(file.length).put(file).flip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
