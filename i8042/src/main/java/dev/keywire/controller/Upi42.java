package dev.keywire.controller;

import static dev.keywire.controller.DataBusBuffer.INPUT_FULL;
import static dev.keywire.controller.DataBusBuffer.INPUT_IS_COMMAND;
import static dev.keywire.controller.DataBusBuffer.OUTPUT_FULL;
import static dev.keywire.controller.DataBusBuffer.SYSTEM_FLAG;
import static dev.keywire.controller.UpiState.BANK_1;
import static dev.keywire.controller.UpiState.CARRY;
import static dev.keywire.controller.UpiState.COUNTING;
import static dev.keywire.controller.UpiState.DMA_PINS;
import static dev.keywire.controller.UpiState.FLAG_PINS;
import static dev.keywire.controller.UpiState.HALF_CARRY;
import static dev.keywire.controller.UpiState.INPUT_ENABLED;
import static dev.keywire.controller.UpiState.IN_SERVICE;
import static dev.keywire.controller.UpiState.PRESCALE;
import static dev.keywire.controller.UpiState.STACK_POINTER;
import static dev.keywire.controller.UpiState.TIMER_ENABLED;
import static dev.keywire.controller.UpiState.TIMER_FLAG;
import static dev.keywire.controller.UpiState.TIMER_REQUEST;
import static dev.keywire.controller.UpiState.TIMING;

/**
 * Intel's UPI-41 and UPI-42, the processor that an 8042 is: the instructions, the timer and event
 * counter, the two interrupts and the ports.
 *
 * <p>From the UPI-41A/41AH/42/42AH User's Manual, and MAME where that was not to hand. An
 * instruction has its whole effect as it begins. Left out, as no PC has the other half: DMA
 * transfers and the strobes for an 8243 expander. So are the UPI-C42's additions.
 */
final class Upi42 {
  private static final int INPUT_VECTOR = 3;
  private static final int TIMER_VECTOR = 7;
  private static final int INTERRUPT_CYCLES = 2;
  private static final int STACK = 8;
  private static final int BANK_1_ADDRESS = 24;
  private static final int PAGE = 0x700;
  private static final int PAGE_3 = 0x300;
  private static final int T0 = 1;
  private static final int T1 = 2;
  private static final int F0 = 0x20;
  private static final int PSW_ALWAYS_SET = 0x08;

  // What EN DMA makes of the top of port 2.
  private static final int DMA_REQUEST_PIN = 0x40;
  private static final int DMA_ACKNOWLEDGE_PIN = 0x80;

  /** Keeps a loop that never looks outside from running on for ever. */
  private static final int LONGEST_RUN = 1024;

  final UpiState now = new UpiState();

  private final ControllerRom rom;
  private final DataBusBuffer buffer;

  // What the board puts on the pins.
  private int port1Inputs;
  private int testInputs;

  Upi42(ControllerRom rom, DataBusBuffer buffer) {
    this.rom = rom;
    this.buffer = buffer;
  }

  void setInputs(int port1, int tests) {
    port1Inputs = port1;
    testInputs = tests;
  }

  /** The event counter counts the falls of T1. */
  void testInputsFell(int inputs) {
    if ((inputs & T1) != 0 && now.is(COUNTING)) {
      count();
    }
  }

  /** A pin that has been written 0 reads 0, whatever the board puts on it. */
  int port1() {
    return now.port1 & port1Inputs;
  }

  int port2() {
    return now.is(FLAG_PINS) ? buffer.onFlagPins(now.port2) : now.port2;
  }

  UpiInstruction next() {
    return UpiInstruction.of(rom.at(now.pc));
  }

  /**
   * Runs the instruction that is due, and ahead of time all after it that nobody outside can see or
   * affect. Returns the cycles until the next is due.
   */
  int run() {
    int cycles = 0;
    do {
      cycles += step();
    } while (!next().isExternal() && !now.is(COUNTING) && !heedsInput() && cycles < LONGEST_RUN);
    return cycles;
  }

  private boolean heedsInput() {
    return now.is(INPUT_ENABLED) && !now.is(IN_SERVICE);
  }

  private int step() {
    int cycles = INTERRUPT_CYCLES;
    if (heedsInput() && buffer.has(INPUT_FULL)) {
      interrupt(INPUT_VECTOR);
    } else if (now.is(TIMER_REQUEST) && !now.is(IN_SERVICE)) {
      now.modes &= ~TIMER_REQUEST;
      interrupt(TIMER_VECTOR);
    } else {
      int opcode = fetch();
      UpiInstruction instruction = UpiInstruction.of(opcode);
      execute(instruction, opcode);
      cycles = instruction.cycles;
    }
    if (now.is(TIMING)) {
      now.prescaler += cycles;
      if (now.prescaler >= PRESCALE) {
        now.prescaler -= PRESCALE;
        count();
      }
    }
    return cycles;
  }

  private void execute(UpiInstruction instruction, int opcode) {
    int[] ram = now.ram;
    int a = now.a;
    switch (instruction) {
      case ADD_M -> add(ram[cell(opcode)], 0);
      case ADD_DATA -> add(fetch(), 0);
      case ADDC_M -> add(ram[cell(opcode)], carry());
      case ADDC_DATA -> add(fetch(), carry());
      case ANL_M -> now.a &= ram[cell(opcode)];
      case ANL_DATA -> now.a &= fetch();
      case ORL_M -> now.a |= ram[cell(opcode)];
      case ORL_DATA -> now.a |= fetch();
      case XRL_M -> now.a ^= ram[cell(opcode)];
      case XRL_DATA -> now.a ^= fetch();
      case INC_A -> load(a + 1);
      case DEC_A -> load(a - 1);
      case CLR_A -> load(0);
      case CPL_A -> load(~a);
      case DA_A -> adjustDecimal();
      case SWAP_A -> load(a << 4 | a >> 4);
      case RL_A -> load(a << 1 | a >> 7);
      case RLC_A -> loadWithCarry(a << 1 | carry());
      case RR_A -> load(a >> 1 | a << 7);
      case RRC_A -> loadWithCarry(a >> 1 | carry() << 7 | (a & 1) << 8);
      case MOV_A_M -> load(ram[cell(opcode)]);
      case MOV_A_DATA -> load(fetch());
      case MOV_M_A -> ram[cell(opcode)] = a;
      case MOV_M_DATA -> ram[cell(opcode)] = fetch();
      case MOV_A_PSW -> load(psw());
      case XCH_M -> exchange(cell(opcode), 0xFF);
      case XCHD_M -> exchange(cell(opcode), 0x0F);
      case MOVP -> load(rom.at((now.pc & PAGE) | a));
      case MOVP3 -> load(rom.at(PAGE_3 | a));
      case INC_M -> addTo(cell(opcode), 1);
      case DEC_M -> addTo(cell(opcode), -1);
      case MOV_A_T -> load(now.timer);
      case MOV_T_A -> now.timer = a;
      case STRT_T -> {
        now.prescaler = 0;
        now.modes = (now.modes & ~COUNTING) | TIMING;
      }
      case STOP_TCNT -> now.modes &= ~(TIMING | COUNTING);
      case EN_TCNTI -> now.modes |= TIMER_ENABLED;
      case DIS_TCNTI -> now.modes &= ~(TIMER_ENABLED | TIMER_REQUEST);
      case DIS_I -> now.modes &= ~INPUT_ENABLED;
      case SEL_RB0 -> now.psw &= ~BANK_1;
      case SEL_RB1 -> now.psw |= BANK_1;
      case CLR_C -> now.psw &= ~CARRY;
      case CPL_C -> now.psw ^= CARRY;
      case CALL -> call((opcode << 3 & PAGE) | fetch());
      case RET -> pop();
      case JMP -> now.pc = (opcode << 3 & PAGE) | fetch();
      case JMPP -> now.pc = (now.pc & PAGE) | rom.at((now.pc & PAGE) | a);
      case DJNZ -> jumpIf(addTo(cell(opcode), -1) != 0);
      case JC -> jumpIf(carry() != 0);
      case JNC -> jumpIf(carry() == 0);
      case JZ -> jumpIf(a == 0);
      case JNZ -> jumpIf(a != 0);
      case JF0 -> jumpIf(buffer.has(SYSTEM_FLAG));
      case JTF -> {
        jumpIf(now.is(TIMER_FLAG));
        now.modes &= ~TIMER_FLAG;
      }
      case JB -> jumpIf((a >> (opcode >> 5) & 1) != 0);
      case NOP -> {}
      default -> executeExternal(instruction, (opcode & 1) != 0);
    }
  }

  private void executeExternal(UpiInstruction instruction, boolean isPort1) {
    int latch = isPort1 ? now.port1 : now.port2;
    switch (instruction) {
      case IN_P -> load(isPort1 ? port1() : port2());
      case OUTL_P -> writePort(isPort1, now.a);
      case ANL_P -> writePort(isPort1, latch & fetch());
      case ORL_P -> writePort(isPort1, latch | fetch());
      case MOVD_A_P -> {
        now.port2 |= 0x0F;
        load(0x0F);
      }
      case MOVD_ANLD_ORLD_P_A -> now.port2 = (now.port2 & 0xF0) | (now.a & 0x0F);
      case IN_DBB -> load(buffer.takeInput());
      case OUT_DBB -> buffer.putOutput(now.a);
      case MOV_STS_A -> buffer.setHighNibble(now.a);
      case MOV_PSW_A -> setPsw(now.a);
      case STRT_CNT -> now.modes = (now.modes & ~TIMING) | COUNTING;
      case EN_I -> now.modes |= INPUT_ENABLED;
      case EN_DMA -> {
        now.modes |= DMA_PINS;
        now.port2 = (now.port2 & ~DMA_REQUEST_PIN) | DMA_ACKNOWLEDGE_PIN;
      }
      case EN_FLAGS -> now.modes |= FLAG_PINS;
      case CLR_F0 -> buffer.set(SYSTEM_FLAG, false);
      case CPL_F0 -> buffer.set(SYSTEM_FLAG, !buffer.has(SYSTEM_FLAG));
      case CLR_F1 -> buffer.set(INPUT_IS_COMMAND, false);
      case CPL_F1 -> buffer.set(INPUT_IS_COMMAND, !buffer.has(INPUT_IS_COMMAND));
      case RETR -> {
        int flags = pop();
        setPsw(flags | (now.psw & STACK_POINTER));
        now.modes &= ~IN_SERVICE;
      }
      case JT0 -> jumpIf((testInputs & T0) != 0);
      case JNT0 -> jumpIf((testInputs & T0) == 0);
      case JT1 -> jumpIf((testInputs & T1) != 0);
      case JNT1 -> jumpIf((testInputs & T1) == 0);
      case JF1 -> jumpIf(buffer.has(INPUT_IS_COMMAND));
      case JNIBF -> jumpIf(!buffer.has(INPUT_FULL));
      case JOBF -> jumpIf(buffer.has(OUTPUT_FULL));
      default -> throw new AssertionError(instruction);
    }
  }

  private int fetch() {
    int value = rom.at(now.pc);
    now.pc = (now.pc + 1) & (ControllerRom.LARGEST - 1);
    return value;
  }

  /** The address of the register that the opcode names, or the address in that register. */
  private int cell(int opcode) {
    int bank = (now.psw & BANK_1) == 0 ? 0 : BANK_1_ADDRESS;
    return (opcode & 0x08) != 0 ? bank + (opcode & 7) : now.ram[bank + (opcode & 1)];
  }

  private void load(int value) {
    now.a = value & 0xFF;
  }

  /** Bit 8 is the carry. */
  private void loadWithCarry(int value) {
    load(value);
    now.psw = (now.psw & ~CARRY) | (value >> 1 & CARRY);
  }

  private int carry() {
    return now.psw >> 7;
  }

  private void add(int value, int carry) {
    int lowSum = (now.a & 0x0F) + (value & 0x0F) + carry;
    now.psw = (now.psw & ~HALF_CARRY) | (lowSum > 0x0F ? HALF_CARRY : 0);
    loadWithCarry(now.a + value + carry);
  }

  private void adjustDecimal() {
    int sum = now.a;
    if ((sum & 0x0F) > 9 || (now.psw & HALF_CARRY) != 0) {
      sum += 0x06;
    }
    if (sum > 0x9F || carry() != 0) {
      sum += 0x60;
      now.psw |= CARRY;
    }
    load(sum);
  }

  private int addTo(int cell, int amount) {
    now.ram[cell] = (now.ram[cell] + amount) & 0xFF;
    return now.ram[cell];
  }

  private void exchange(int cell, int bits) {
    int differing = (now.a ^ now.ram[cell]) & bits;
    now.a ^= differing;
    now.ram[cell] ^= differing;
  }

  /** The target is in the page that holds the instruction's second byte. */
  private void jumpIf(boolean condition) {
    int target = (now.pc & PAGE) | fetch();
    if (condition) {
      now.pc = target;
    }
  }

  private int psw() {
    return now.psw | PSW_ALWAYS_SET | (buffer.has(SYSTEM_FLAG) ? F0 : 0);
  }

  private void setPsw(int value) {
    now.psw = value & ~(F0 | PSW_ALWAYS_SET);
    buffer.set(SYSTEM_FLAG, (value & F0) != 0);
  }

  private void interrupt(int vector) {
    now.modes |= IN_SERVICE;
    call(vector);
  }

  private void call(int target) {
    int top = STACK + 2 * (now.psw & STACK_POINTER);
    now.ram[top] = now.pc & 0xFF;
    now.ram[top + 1] = (psw() & 0xF0) | now.pc >> 8;
    moveStackPointer(1);
    now.pc = target;
  }

  /** Returns, and gives the flags that were pushed. */
  private int pop() {
    moveStackPointer(-1);
    int top = STACK + 2 * (now.psw & STACK_POINTER);
    now.pc = (now.ram[top + 1] << 8 & PAGE) | now.ram[top];
    return now.ram[top + 1] & 0xF0;
  }

  private void moveStackPointer(int by) {
    now.psw = (now.psw & ~STACK_POINTER) | ((now.psw + by) & STACK_POINTER);
  }

  private void count() {
    now.timer = (now.timer + 1) & 0xFF;
    if (now.timer == 0) {
      now.modes |= TIMER_FLAG | (now.is(TIMER_ENABLED) ? TIMER_REQUEST : 0);
    }
  }

  private void writePort(boolean isPort1, int value) {
    if (isPort1) {
      now.port1 = value;
    } else {
      // Only a transfer withdraws a request for one.
      int held = now.is(DMA_PINS) ? DMA_REQUEST_PIN | DMA_ACKNOWLEDGE_PIN : 0;
      now.port2 = value | (now.port2 & held);
    }
  }
}
