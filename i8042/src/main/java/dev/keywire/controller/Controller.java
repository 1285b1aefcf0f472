package dev.keywire.controller;

import dev.keywire.bus.Stateful;

/** What stands between the CPU's ports and the cable. */
public interface Controller extends Stateful {
  /** What a port reads when nothing answers. */
  int OPEN_BUS = 0xFF;

  /** For {@link #setJumpers}: whatever this kind of board usually has. */
  int USUAL_JUMPERS = -1;

  int read(int port);

  /** What {@link #read} would return, without its side effects. */
  int peek(int port);

  void write(int port, int value);

  /** Sets what the board's jumpers and switches read. */
  void setJumpers(int levels);

  /** Whether it is at work on a command or a byte, as against waiting for one. */
  boolean isBusy();
}
