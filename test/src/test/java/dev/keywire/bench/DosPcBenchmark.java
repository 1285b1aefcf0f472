package dev.keywire.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Bytes;
import dev.keywire.Keywire;
import dev.keywire.dos.DosPc;
import dev.keywire.dos.Program;
import dev.keywire.dos.ProgramException;
import dev.keywire.testing.AluLoop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** The time of one guest instruction on a whole AT, with its timer interrupt running. */
public class DosPcBenchmark extends Measured {
  /** MOV AL, DL; MOV AH, 4Ch; INT 21h. */
  private static final byte[] EXIT_WITH_DL = HexFormat.of().parseHex("88D0B44CCD21");

  private DosPc pc;

  @Setup(Level.Invocation)
  public void boot() throws IOException, ProgramException {
    byte[] code = Bytes.concat(AluLoop.code(), EXIT_WITH_DL);
    pc = new DosPc(Keywire.builder(), Program.of("LOOP.COM", code, List.of(), Path.of("")));
    pc.runUntilStarted();
  }

  @Benchmark
  @OperationsPerInvocation(AluLoop.INSTRUCTIONS)
  public void aluLoop() {
    pc.runUntil(Long.MAX_VALUE);
    checkState(pc.exitCode().orElseThrow() == (AluLoop.CHECKSUM & 0xFF), "the checksum is wrong");
  }
}
