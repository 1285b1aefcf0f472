package dev.keywire.display.ui;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static org.lwjgl.stb.STBTruetype.stbtt_FindGlyphIndex;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointHMetrics;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointKernAdvance;
import static org.lwjgl.stb.STBTruetype.stbtt_InitFont;
import static org.lwjgl.stb.STBTruetype.stbtt_ScaleForMappingEmToPixels;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import org.lwjgl.stb.STBTTFontinfo;

/** The font files and their measurements. Needs no display, so layout can be tested anywhere. */
public final class Fonts {
  private record Line(Face face, float size, String text) {}

  private final Map<Face, ByteBuffer> files = new EnumMap<>(Face.class);
  private final Map<Face, STBTTFontinfo> infos = new EnumMap<>(Face.class);
  private final LoadingCache<Line, Integer> widths =
      CacheBuilder.newBuilder().maximumSize(4096).build(CacheLoader.from(this::measure));

  public Fonts() {
    for (Face face : Face.values()) {
      ByteBuffer file = face.read();
      STBTTFontinfo info = STBTTFontinfo.create();
      checkState(stbtt_InitFont(info, file), "the font %s is damaged", face);
      files.put(face, file);
      infos.put(face, info);
    }
  }

  public ByteBuffer file(Face face) {
    return requireNonNull(files.get(face));
  }

  public boolean hasGlyph(Face face, char character) {
    return stbtt_FindGlyphIndex(requireNonNull(infos.get(face)), character) != 0;
  }

  /** The width of a line in pixels. */
  int width(Face face, float size, String text) {
    return widths.getUnchecked(new Line(face, size, text));
  }

  // NanoVG puts every glyph on a whole pixel, so this rounds each step as it does.
  private int measure(Line line) {
    STBTTFontinfo info = requireNonNull(infos.get(line.face));
    float scale = stbtt_ScaleForMappingEmToPixels(info, line.size);
    int[] advance = new int[1];
    int width = 0;
    for (int i = 0; i < line.text.length(); i++) {
      char character = line.text.charAt(i);
      if (i > 0) {
        int kerning = stbtt_GetCodepointKernAdvance(info, line.text.charAt(i - 1), character);
        width += (int) (kerning * scale + 0.5f);
      }
      stbtt_GetCodepointHMetrics(info, character, advance, null);
      width += (int) (advance[0] * scale + 0.5f);
    }
    return width;
  }
}
