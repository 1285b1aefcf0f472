package dev.keywire;

/**
 * The emulator's side of the plug. Every method has a harmless default.
 *
 * <p>Only changes are reported. At power-on the IRQs are low, reset is off, A20 is open and the
 * lights are out. A method may read and write ports and give input, but must not save, restore or
 * cycle the power. An advance from inside an advance does nothing.
 */
public interface Listener {
  /** IRQ 1 or 12 has changed. It is a level, which falls when the guest takes the byte. */
  default void irq(int line, boolean raised) {}

  /** The controller's A20 gate has changed. Combining it with port 0x92 is up to the host. */
  default void a20(boolean open) {}

  /** The CPU's reset line has changed. The controller and the keyboard keep their state. */
  default void reset(boolean asserted) {}

  /** The keyboard's lights have changed: bit 0 is Scroll Lock, 1 Num Lock and 2 Caps Lock. */
  default void leds(int lights) {}

  /**
   * Asked before each character of typed text. A BIOS drops keys when its own buffer is full, which
   * no keyboard can see, so a host that can read the guest's memory should answer with {@link
   * BiosKeyBuffer#hasRoom}.
   */
  default boolean readyForTyping() {
    return true;
  }

  /**
   * Something was put in the {@link Keywire#inbox}, so a host that sleeps until the next event
   * should wake and advance. Unlike the others, this is called on the thread that gave the input.
   */
  default void inputWaiting() {}
}
