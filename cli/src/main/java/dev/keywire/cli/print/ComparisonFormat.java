package dev.keywire.cli.print;

import com.google.common.base.Ascii;
import dev.keywire.bus.UserText;
import dev.keywire.script.compare.Comparison;
import java.util.List;

/** The ways to write comparisons out. */
public enum ComparisonFormat {
  TEXT,
  MARKDOWN,
  JSON;

  public static ComparisonFormat parse(String name) {
    return UserText.choose("format", name, values(), format -> Ascii.toLowerCase(format.name()));
  }

  public String render(List<Comparison> comparisons) {
    return switch (this) {
      case TEXT -> ComparisonText.render(comparisons);
      case MARKDOWN -> ComparisonMarkdown.render(comparisons);
      case JSON -> ComparisonJson.render(comparisons);
    };
  }
}
