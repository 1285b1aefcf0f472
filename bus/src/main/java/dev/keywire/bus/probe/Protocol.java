package dev.keywire.bus.probe;

import dev.keywire.bus.FrameFormat;

/** What a decoder must be told about the lines. It tells the two XT frames apart by itself. */
public enum Protocol {
  AT,
  XT;

  public static Protocol of(FrameFormat format) {
    return format == FrameFormat.AT ? AT : XT;
  }
}
