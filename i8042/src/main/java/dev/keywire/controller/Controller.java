package dev.keywire.controller;

import dev.keywire.bus.Stateful;

/** What stands between the CPU's ports and the cable. */
public interface Controller extends Stateful {
  /** What a port reads when nothing answers. */
  int OPEN_BUS = 0xFF;

  int read(int port);

  /** What {@link #read} would return, without its side effects. */
  int peek(int port);

  void write(int port, int value);
}
