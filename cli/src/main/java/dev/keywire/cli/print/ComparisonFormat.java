package dev.keywire.cli.print;

import com.google.common.base.Ascii;
import dev.keywire.bus.UserText;
import dev.keywire.script.compare.Comparison;
import java.io.PrintWriter;
import java.util.List;

/** The ways to write comparisons out. */
public enum ComparisonFormat {
  TEXT,
  MARKDOWN,
  JSON;

  public static ComparisonFormat parse(String name) {
    return UserText.choose("format", name, values(), format -> Ascii.toLowerCase(format.name()));
  }

  /** Prints as it goes, since a long script on every pair makes a hundred megabytes. */
  public void print(List<Comparison> comparisons, PrintWriter text) {
    switch (this) {
      case TEXT -> ComparisonText.print(comparisons, text);
      case MARKDOWN -> ComparisonMarkdown.print(comparisons, text);
      case JSON -> ComparisonJson.print(comparisons, text);
    }
    text.flush();
  }
}
