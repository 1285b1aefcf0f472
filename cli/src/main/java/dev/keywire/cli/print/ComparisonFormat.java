package dev.keywire.cli.print;

import dev.keywire.script.compare.Comparison;
import java.io.PrintWriter;
import java.util.List;

/** The ways to write comparisons out. */
public enum ComparisonFormat {
  TEXT,
  MARKDOWN,
  JSON;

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
