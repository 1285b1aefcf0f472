package dev.keywire.cli.compare;

import com.google.common.base.Ascii;
import dev.keywire.bus.UserText;
import java.util.List;

/** The ways to write comparisons out. */
public enum Format {
  TEXT,
  MARKDOWN,
  JSON;

  public static Format parse(String name) {
    return UserText.choose("format", name, values(), format -> Ascii.toLowerCase(format.name()));
  }

  public String render(List<Comparison> comparisons) {
    return switch (this) {
      case TEXT -> TextReport.render(comparisons);
      case MARKDOWN -> MarkdownReport.render(comparisons);
      case JSON -> JsonReport.render(comparisons);
    };
  }
}
