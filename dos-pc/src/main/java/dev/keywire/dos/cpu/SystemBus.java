package dev.keywire.dos.cpu;

/** What the processor's pins lead to, apart from memory. */
public interface SystemBus {
  int readPort(int port);

  void writePort(int port, int value);

  /** The level of the INTR pin. */
  boolean interruptRequested();

  /** Runs the acknowledge cycle and returns the vector. */
  int acknowledgeInterrupt();

  /**
   * The processor has met {@code FE 38} and a 16-bit number. No real processor defines that
   * encoding; our ROM uses it to call Java.
   *
   * @return false if it is not one of the ROM's, which makes it an undefined instruction
   */
  boolean trap(int number);
}
