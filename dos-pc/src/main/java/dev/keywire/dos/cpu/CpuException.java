package dev.keywire.dos.cpu;

/**
 * Abandons the current instruction for a processor exception. Each is made once and has no stack
 * trace, so a guest that faults in a loop allocates nothing.
 */
final class CpuException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int vector;

  CpuException(int vector) {
    super(null, null, false, false);
    this.vector = vector;
  }
}
