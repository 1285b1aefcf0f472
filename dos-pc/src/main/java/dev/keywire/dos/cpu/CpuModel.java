package dev.keywire.dos.cpu;

/**
 * The two processors, with their clocks and approximate timings.
 *
 * <p>An instruction costs its opcode's entry in the grid, plus a flat charge for a memory operand,
 * a jump taken, a round of a string instruction, a multiplication or a division. The figures are
 * rounded from Intel's tables, with allowance for the 8088's narrow bus and the AT's wait states.
 * The prefetch queue is not modelled.
 */
public enum CpuModel {
  /** The XT's 8088 at 4.77 MHz. */
  I8088(
      210,
      new Surcharges(16, 12, 17, 100, 140, 4, 70),
      """
       8  8  8  8  8 12 14 12  8  8  8  8  8 12 14 12
       8  8  8  8  8 12 14 12  8  8  8  8  8 12 14 12
       8  8  8  8  8 12  0  4  8  8  8  8  8 12  0  4
       8  8  8  8  8 12  0  8  8  8  8  8  8 12  0  8
       4  4  4  4  4  4  4  4  4  4  4  4  4  4  4  4
      15 15 15 15 15 15 15 15 12 12 12 12 12 12 12 12
       4  4  4  4  4  4  4  4  4  4  4  4  4  4  4  4
       6  6  6  6  6  6  6  6  6  6  6  6  6  6  6  6
      12 14 12 12  8  8  8  8  8  8  8  8  8  2  8 12
       4  4  4  4  4  4  4  4  4  5 36  4 14 12  4  4
      14 18 14 18  0  0  0  0  8 12  0  0  0  0  0  0
       8  8  8  8  8  8  8  8 12 12 12 12 12 12 12 12
       4  4 24 20 16 16 10 14  4  4 33 34  2  2  4 44
       8  8  8  8 83 60  4 11  8  8  8  8  8  8  8  8
       6  6  6  6 14 18 14 18 23 15 20 15 12 16 12 16
       0  0  0  0  2  4  8  8  4  4  4  4  4  4  8 12
      """),

  /** The AT's 80286 at 8 MHz, in real mode. */
  I80286(
      125,
      new Surcharges(4, 5, 5, 17, 20, 1, 28),
      """
       2  2  2  2  3  3  4  6  2  2  2  2  3  3  4  3
       2  2  2  2  3  3  4  6  2  2  2  2  3  3  4  6
       2  2  2  2  3  3  0  3  2  2  2  2  3  3  0  3
       2  2  2  2  3  3  0  3  2  2  2  2  3  3  0  3
       2  2  2  2  2  2  2  2  2  2  2  2  2  2  2  2
       4  4  4  4  4  4  4  4  6  6  6  6  6  6  6  6
      24 26 13  2  2  2  2  2  4  4  4  4  0  0  0  0
       3  3  3  3  3  3  3  3  3  3  3  3  3  3  3  3
       3  3  3  3  2  2  3  3  2  2  2  2  2  1  2  3
       3  3  3  3  3  3  3  3  2  2 17  3  4  6  2  2
       6  6  4  4  0  0  0  0  3  3  0  0  0  0  0  0
       2  2  2  2  2  2  2  2  3  3  3  3  3  3  3  3
       5  5 13 13  5  5  2  2 14  6 18 18  2  2  3 21
       2  2  5  5 16 14  3  6  9  9  9  9  9  9  9  9
       4  4  4  4 10 10  9  9 10  8 13  8 10 10  9  9
       0  0  0  0  2  2  3  3  2  2  3  2  2  2  2  4
      """);

  /** Clocks added to an opcode's own. */
  record Surcharges(
      int memoryOperand,
      int jumpTaken,
      int stringRound,
      int multiply,
      int divide,
      int shiftPerBit,
      int interrupt) {}

  private final int nanosPerCycle;

  @SuppressWarnings("ImmutableEnumChecker") // A record of ints.
  private final Surcharges surcharges;

  private final String grid;

  CpuModel(int nanosPerCycle, Surcharges surcharges, String grid) {
    this.nanosPerCycle = nanosPerCycle;
    this.surcharges = surcharges;
    this.grid = grid;
  }

  int nanosPerCycle() {
    return nanosPerCycle;
  }

  Surcharges surcharges() {
    return surcharges;
  }

  byte[] cyclesByOpcode() {
    byte[] cycles = new byte[256];
    for (int opcode = 0; opcode < cycles.length; opcode++) {
      cycles[opcode] = Byte.parseByte(grid.substring(3 * opcode, 3 * opcode + 2).trim());
    }
    return cycles;
  }

  /** The bits of the flags register that always read as 1. */
  int fixedFlags() {
    return this == I8088 ? 0xF002 : 0x0002;
  }
}
