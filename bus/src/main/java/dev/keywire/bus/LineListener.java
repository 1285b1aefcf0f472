package dev.keywire.bus;

/** Hears the edges that its {@link Connector} watches, its own among them. */
@FunctionalInterface
public interface LineListener {
  /**
   * Reports a change. The listener may pull and release lines, and everyone hears of that next.
   *
   * @param edges the edges that happened, as {@link Lines} masks
   * @param levels the levels just after them
   */
  void linesChanged(int edges, int levels);
}
