package dev.keywire.jpc;

import dev.keywire.Listener;
import org.jpc.emulator.PC;
import org.jpc.emulator.memory.PhysicalAddressSpace;
import org.jpc.emulator.motherboard.InterruptController;
import org.jpc.emulator.processor.ModeSwitchException;
import org.jpc.emulator.processor.Processor;

/** Wires the controller's pins to JPC's interrupt controller, A20 gate and processor. */
final class Motherboard implements Listener {
  private final InterruptController interrupts;
  private final PhysicalAddressSpace memory;
  private final Processor processor;

  private boolean connected = true;
  private boolean resetDue;

  Motherboard(PC pc) {
    interrupts = (InterruptController) pc.getComponent(InterruptController.class);
    memory = (PhysicalAddressSpace) pc.getComponent(PhysicalAddressSpace.class);
    processor = pc.getProcessor();
  }

  /** Changes Keywire's state unheard, for when JPC is resetting its own side. */
  void whileDisconnected(Runnable change) {
    connected = false;
    try {
      change.run();
    } finally {
      connected = true;
    }
  }

  @Override
  public void irq(int line, boolean raised) {
    if (connected) {
      interrupts.setIRQ(line, raised ? 1 : 0);
    }
  }

  /** JPC has one gate, which port 0x92 sets too, and its BIOS counts on that. */
  @Override
  public void a20Written(boolean open) {
    if (connected) {
      memory.setGateA20State(open);
    }
  }

  @Override
  public void reset(boolean asserted) {
    resetDue |= asserted && connected;
  }

  boolean isResetDue() {
    return resetDue;
  }

  void setResetDue(boolean due) {
    resetDue = due;
  }

  /** Call only from a timer, which JPC runs between blocks of instructions or during HLT. */
  void resetProcessorIfDue() {
    if (resetDue) {
      resetDue = false;
      processor.reset();
      // JPC's way out of the HLT or the protected-mode loop that it may be in.
      throw ModeSwitchException.REAL_MODE_EXCEPTION;
    }
  }

  @Override
  public int readMemory(int address) {
    return memory.getByte(address);
  }

  @Override
  public boolean isInRealOrV86Mode() {
    return !processor.isProtectedMode() || processor.isVirtual8086Mode();
  }
}
