package dev.keywire.dos.service;

/** What the BIOS hands the machine to, once the power-on self-test is over. */
@FunctionalInterface
public interface OperatingSystem {
  /**
   * Installs services, loads the program and sets the registers, CS:IP and SS:SP included, for its
   * first instruction. Interrupts are enabled, and memory from 0050:0000 to A000:0000 is free. It
   * is called once.
   */
  void boot(Platform platform);
}
