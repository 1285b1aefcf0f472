package dev.keywire;

import dev.keywire.input.Stroke;
import dev.keywire.input.StrokeParser;
import dev.keywire.input.Strokes;

/**
 * Something to type, already turned into keys: at most 100,000 strokes, of which a character takes
 * one, or two if accented. Instances are immutable.
 */
public final class Keystrokes {

  private final Strokes strokes;
  private final long pauseTime;

  private Keystrokes(Strokes strokes) {
    this.strokes = strokes;
    long sum = 0;
    for (Stroke stroke : strokes) {
      sum += stroke.pause();
    }
    pauseTime = sum;
  }

  /**
   * Returns the keys that type plain text. A line break of any kind is Enter.
   *
   * @throws IllegalArgumentException naming the first character that the layout lacks, and its
   *     place
   */
  public static Keystrokes ofText(String text, Layout layout) {
    return new Keystrokes(StrokeParser.withoutBraces(text, layout));
  }

  /**
   * Returns the keys for text in which braces hold what is not text: {@code {Enter}}, {@code
   * {ControlLeft+KeyC}}, {@code {wait 2s}} or {@code {hold Space 2s}}. Two opening braces stand for
   * one.
   *
   * @throws IllegalArgumentException naming the first mistake, and its place
   */
  public static Keystrokes parse(String text, Layout layout) {
    return new Keystrokes(StrokeParser.withBraces(text, layout));
  }

  /** Returns how many keystrokes and pauses there are. */
  public int size() {
    return strokes.size();
  }

  /**
   * Returns the sum of the pauses and long presses, in nanoseconds. Typing takes at least this
   * long.
   */
  public long pauseTime() {
    return pauseTime;
  }

  Strokes strokes() {
    return strokes;
  }
}
