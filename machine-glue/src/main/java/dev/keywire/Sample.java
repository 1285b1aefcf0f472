package dev.keywire;

/**
 * The levels of a keyboard's two lines from a time on, as a logic analyser saw them.
 *
 * @param time nanoseconds since the capture began
 * @param clock whether the clock line is high
 * @param data whether the data line is high
 */
public record Sample(long time, boolean clock, boolean data) {}
