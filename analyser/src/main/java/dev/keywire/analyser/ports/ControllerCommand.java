package dev.keywire.analyser.ports;

import java.util.function.IntFunction;

/**
 * The words for one 8042 command, for the bytes that follow it, and for its reply.
 *
 * @param parameters how many bytes it takes at port 0x60
 */
record ControllerCommand(
    int code,
    String name,
    int parameters,
    IntFunction<String> parameter,
    boolean replies,
    IntFunction<String> reply) {
  /** A count of parameters that stands for a list which ends in 00. */
  static final int UP_TO_ZERO = Integer.MAX_VALUE;

  ControllerCommand(int code, String name) {
    this(code, name, 0, value -> "", false, value -> "");
  }

  ControllerCommand taking(int count, IntFunction<String> meaning) {
    return new ControllerCommand(code, name, count, meaning, replies, reply);
  }

  ControllerCommand answering(IntFunction<String> meaning) {
    return new ControllerCommand(code, name, parameters, parameter, true, meaning);
  }

  /** The dump and the copyright text go on until the host writes. */
  boolean repliesAtLength() {
    return code == 0xAC || code == 0xA0;
  }

  boolean pollsInputPort() {
    return code == 0xC2 || code == 0xC3;
  }
}
