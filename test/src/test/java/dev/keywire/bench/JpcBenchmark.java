package dev.keywire.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Bytes;
import dev.keywire.testing.AluLoop;
import java.io.IOException;
import org.jpc.emulator.PC;
import org.jpc.emulator.motherboard.InterruptController;
import org.jpc.emulator.peripheral.Keyboard;
import org.jpc.emulator.processor.Processor;
import org.jpc.j2se.VirtualClock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/**
 * The peer: JPC's own byte-level keyboard and its processor, with its default options, on the work
 * of our benchmarks of the same names. It is compiled only with {@code -Djpc.jar}.
 */
public class JpcBenchmark extends Measured {
  private static final byte SET1_A = 0x1E;
  private static final int LOOP_SEGMENT = 0x5000;
  private static final byte[] JUMP_TO_SELF = {(byte) 0xEB, (byte) 0xFE};

  private PC pc;
  private Keyboard keyboard;
  private Keyboard loneKeyboard;

  @SuppressWarnings("UnusedVariable") // Only the cost of its ticking matters.
  private long now;

  private int loopEnd;
  private int interrupts;

  @Setup
  public void build() throws IOException {
    pc = new PC(new VirtualClock(), new String[] {"-fda", "mem:resources/images/floppy.img"});
    pc.start();
    keyboard = (Keyboard) pc.getComponent(Keyboard.class);
    loneKeyboard = new Keyboard();
    loneKeyboard.acceptComponent(new InterruptCounter());
    loopEnd = AluLoop.code().length;
    pc.setPhysicalMemory(LOOP_SEGMENT << 4, Bytes.concat(AluLoop.code(), JUMP_TO_SELF));
  }

  /** The host's clock ticks here as it does for Keywire, though JPC's keyboard never looks. */
  @Benchmark
  public int statusRead() {
    now += 1000;
    return keyboard.ioPortRead8(0x64);
  }

  @Benchmark
  public int statusReadWithoutClock() {
    return keyboard.ioPortRead8(0x64);
  }

  /** As JPC runs it, with the work of its interrupt controller. */
  @Benchmark
  public void keystroke() {
    strike(keyboard);
  }

  /** With interrupts only counted, as they are for Keywire. */
  @Benchmark
  public int keystrokeWithoutPic() {
    strike(loneKeyboard);
    return interrupts;
  }

  @Benchmark
  @OperationsPerInvocation(AluLoop.INSTRUCTIONS)
  public void aluLoop() {
    Processor cpu = pc.getProcessor();
    cpu.cs(LOOP_SEGMENT);
    cpu.eip = 0;
    while (cpu.eip != loopEnd) {
      pc.execute();
    }
    checkState((cpu.r_dx.get16() & 0xFFFF) == AluLoop.CHECKSUM, "the checksum is wrong");
  }

  private static void strike(Keyboard keyboard) {
    keyboard.keyPressed(SET1_A);
    int make = keyboard.ioPortRead8(0x60) & 0xFF;
    keyboard.keyReleased(SET1_A);
    int bytes = make << 8 | (keyboard.ioPortRead8(0x60) & 0xFF);
    checkState(bytes == 0x1E9E, "the keystroke did not arrive");
  }

  private final class InterruptCounter extends InterruptController {
    @Override
    public boolean initialised() {
      return true;
    }

    @Override
    public void setIRQ(int line, int level) {
      interrupts += level;
    }
  }
}
