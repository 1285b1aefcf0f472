package dev.keywire.dos.service;

/** The rest of a {@link Service}, after a guest interrupt that it called has returned. */
@FunctionalInterface
public interface Continuation {
  /**
   * Runs under the same terms as the service: the stack, the flags and CS:IP are again those of the
   * service's caller. The other registers are as the interrupt left them.
   *
   * @param flags the flags that the interrupt returned
   */
  void resume(int flags);
}
