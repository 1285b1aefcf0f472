package dev.keywire.display.gl;

import static org.lwjgl.opengl.ARBFramebufferObject.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.ARBFramebufferObject.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.ARBFramebufferObject.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.ARBFramebufferObject.GL_RENDERBUFFER;
import static org.lwjgl.opengl.ARBFramebufferObject.glBindFramebuffer;
import static org.lwjgl.opengl.ARBFramebufferObject.glBindRenderbuffer;
import static org.lwjgl.opengl.ARBFramebufferObject.glBlitFramebuffer;
import static org.lwjgl.opengl.ARBFramebufferObject.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.ARBFramebufferObject.glGenFramebuffers;
import static org.lwjgl.opengl.ARBFramebufferObject.glGenRenderbuffers;
import static org.lwjgl.opengl.ARBFramebufferObject.glRenderbufferStorage;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11.glDisable;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glScissor;
import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_NEAREST;
import static org.lwjgl.opengl.GL11C.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL11C.GL_RGB;
import static org.lwjgl.opengl.GL11C.GL_RGB8;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11C.glPixelStorei;
import static org.lwjgl.opengl.GL11C.glReadPixels;
import static org.lwjgl.opengl.GL11C.glViewport;
import static org.lwjgl.stb.STBImageWrite.stbi_flip_vertically_on_write;
import static org.lwjgl.stb.STBImageWrite.stbi_write_png_to_func;

import dev.keywire.display.NoDisplayException;
import dev.keywire.display.ui.Box;
import dev.keywire.display.ui.Damage;
import dev.keywire.display.ui.Fonts;
import dev.keywire.display.ui.Shape;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.stb.STBIWriteCallback;

/**
 * The window's picture, kept off screen. A window's own buffer is undefined after each swap; this
 * one lasts, so that only what has changed needs painting. It has no stencil buffer, which NanoVG
 * needs only for concave fills.
 */
final class Surface implements AutoCloseable {
  private static final int RGB_BYTES = 3;

  private final Painter painter;
  private final int framebuffer = glGenFramebuffers();
  private final int pixels = glGenRenderbuffers();
  private int width;
  private int height;
  private List<Shape> shown = List.of();

  Surface(Fonts fonts) throws NoDisplayException {
    painter = new Painter(fonts);
  }

  /** Brings the surface up to date, and tells whether that changed it. */
  boolean update(List<Shape> picture, int newWidth, int newHeight) {
    boolean resized = newWidth != width || newHeight != height;
    List<Box> damage =
        resized ? List.of(new Box(0, 0, newWidth, newHeight)) : Damage.between(shown, picture);
    if (resized) {
      resize(newWidth, newHeight);
    }
    for (Box area : damage) {
      glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
      int bottom = height - (int) area.bottom();
      glViewport((int) area.x(), bottom, (int) area.width(), (int) area.height());
      glScissor((int) area.x(), bottom, (int) area.width(), (int) area.height());
      glEnable(GL_SCISSOR_TEST);
      painter.paint(picture, area);
      glDisable(GL_SCISSOR_TEST);
    }
    shown = picture;
    return !damage.isEmpty();
  }

  private void resize(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, pixels);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB8, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, pixels);
  }

  void copyToWindow() {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  }

  byte[] png() {
    ByteBuffer rgb = ByteBuffer.allocateDirect(width * height * RGB_BYTES);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, rgb);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (STBIWriteCallback append =
        STBIWriteCallback.create(
            (context, data, size) -> {
              byte[] chunk = new byte[size];
              STBIWriteCallback.getData(data, size).get(chunk);
              file.writeBytes(chunk);
            })) {
      stbi_flip_vertically_on_write(true);
      stbi_write_png_to_func(append, 0, width, height, RGB_BYTES, rgb, width * RGB_BYTES);
    }
    return file.toByteArray();
  }

  @Override
  public void close() {
    painter.close();
  }
}
