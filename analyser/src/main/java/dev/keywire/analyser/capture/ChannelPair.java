package dev.keywire.analyser.capture;

import java.util.List;

/** The numbers of a clock channel and a data channel. */
record ChannelPair(int clock, int data) {
  /** In the order that makes a reading's levels {@link dev.keywire.bus.Lines} masks. */
  List<Integer> selection() {
    return List.of(clock, data);
  }
}
