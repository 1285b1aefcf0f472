package dev.keywire.replay;

import java.util.List;

/**
 * The edges of one frame that the recorded keyboard sent. Times are the capture's, in ns.
 *
 * @param steps in order; the last lets both lines go
 * @param commit the last moment at which an inhibit makes a keyboard give the frame up
 * @param replyDelay how long after a byte from the recorded host it began, or {@link #UNASKED}
 */
record RecordedFrame(List<Step> steps, long commit, long replyDelay) {
  static final long UNASKED = -1;

  /** The levels from a time on. */
  record Step(long time, int levels) {}

  long start() {
    return steps.get(0).time();
  }

  /** The same from the same start, this many times as long. */
  RecordedFrame stretched(double factor) {
    List<Step> moved =
        steps.stream().map(s -> new Step(stretch(s.time, factor), s.levels)).toList();
    return new RecordedFrame(moved, stretch(commit, factor), replyDelay);
  }

  private long stretch(long time, double factor) {
    return start() + (long) ((double) (time - start()) * factor);
  }

  boolean isReply() {
    return replyDelay != UNASKED;
  }
}
