package dev.keywire.bus;

/** A part whose whole state can be saved and restored at any instant. */
public interface Stateful {
  /**
   * Passes every changeable field through {@code state} and assigns it the result. One method
   * serves both directions, so that the two cannot drift apart. It tells no listener.
   */
  void transfer(State state);
}
