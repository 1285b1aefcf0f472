package dev.keywire.bus.probe;

/** A stage of the decoder. Time never goes backwards here. */
interface EdgeSink {
  void levels(long time, int levels);

  /** An earlier stage has dropped a pulse on this line. */
  void glitch(long time, int line);

  /** No edge before this time is still to come. */
  void advanceTo(long time);

  void finish(long time);
}
