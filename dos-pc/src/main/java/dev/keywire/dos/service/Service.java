package dev.keywire.dos.service;

/**
 * An interrupt handler written in Java.
 *
 * <p>It runs as if its IRET had already happened: the stack, the flags and CS:IP are the caller's.
 * So it returns a carry by setting the flag, and goes elsewhere by setting CS:IP.
 */
@FunctionalInterface
public interface Service {
  void serve();
}
