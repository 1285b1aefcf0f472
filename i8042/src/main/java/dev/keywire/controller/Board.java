package dev.keywire.controller;

import static dev.keywire.bus.Lines.CLOCK;
import static dev.keywire.bus.Lines.DATA;

import dev.keywire.bus.AtHostLink;

/** How the chip's pins are wired, and what the bits mean that differ between the AT and PS/2. */
enum Board {
  AT(0x10, 0xCF) {
    private static final int PASS_IRQ1 = 0x10;
    private static final int PASS_INPUT_EMPTY = 0x20;
    private static final int PULL_CLOCK = 0x40;
    private static final int FREE_DATA = 0x80;

    /** Full board RAM, no factory jumper, a colour display; the unused pins float high. */
    private static final int JUMPERS = 0x3F;

    private static final int KEY_LOCK_OFF = 0x80;

    @Override
    int inputPins(Chip chip) {
      return (chip.jumpersOr(JUMPERS) & ~KEY_LOCK_OFF) | (chip.keyLockOn ? 0 : KEY_LOCK_OFF);
    }

    @Override
    int testInputs(Chip chip) {
      return chip.keyboard.levels();
    }

    @Override
    int readOutputPort(Chip chip) {
      return (chip.outputLatch & ~(PULL_CLOCK | FREE_DATA))
          | (pulledBits(chip.keyboard, PULL_CLOCK, FREE_DATA) ^ FREE_DATA);
    }

    @Override
    void driveLines(Chip chip) {
      drive(chip.keyboard, chip.outputLatch ^ FREE_DATA, PULL_CLOCK, FREE_DATA);
    }

    @Override
    void commandByteChanged(Chip chip) {
      int enables = chip.ram.get(Ram.COMMAND_BYTE) << 4;
      int routed = PASS_IRQ1 | PASS_INPUT_EMPTY;
      chip.outputLatch = (chip.outputLatch & ~routed) | (enables & routed);
    }

    @Override
    int statusBits(Chip chip, boolean fromAux, TransferError fault) {
      return fault.atStatus | (chip.keyLockOn ? 0 : DataBusBuffer.NOT_LOCKED);
    }

    @Override
    void updateIrq(Chip chip) {
      chip.pins.set(
          OutputPins.IRQ1,
          chip.registers.has(DataBusBuffer.OUTPUT_FULL) && (chip.outputLatch & PASS_IRQ1) != 0);
    }

    @Override
    void byteStored(Chip chip, boolean fromAux) {
      updateIrq(chip);
    }
  },

  PS2(0x30, 0x4B) {
    private static final int PULL_AUX_DATA = 0x04;
    private static final int PULL_AUX_CLOCK = 0x08;
    private static final int IRQ_PULSES = 0x30;
    private static final int PULL_CLOCK = 0x40;
    private static final int PULL_DATA = 0x80;

    /** The fuse is good; the unused pins float high. */
    private static final int OTHER_INPUTS = 0xFC;

    @Override
    int inputPins(Chip chip) {
      return (chip.jumpersOr(OTHER_INPUTS) & OTHER_INPUTS) | levelsOf(chip, DATA);
    }

    @Override
    int testInputs(Chip chip) {
      return levelsOf(chip, CLOCK);
    }

    private int levelsOf(Chip chip, int line) {
      return ((chip.keyboard.levels() & line) == 0 ? 0 : 1)
          | ((chip.aux.levels() & line) == 0 ? 0 : 2);
    }

    @Override
    int readOutputPort(Chip chip) {
      return (chip.outputLatch & (Chip.NOT_RESET | Chip.A20 | IRQ_PULSES))
          | pulledBits(chip.keyboard, PULL_CLOCK, PULL_DATA)
          | pulledBits(chip.aux, PULL_AUX_CLOCK, PULL_AUX_DATA);
    }

    @Override
    void driveLines(Chip chip) {
      drive(chip.keyboard, chip.outputLatch, PULL_CLOCK, PULL_DATA);
      drive(chip.aux, chip.outputLatch, PULL_AUX_CLOCK, PULL_AUX_DATA);
    }

    @Override
    int statusBits(Chip chip, boolean fromAux, TransferError fault) {
      return fault.ps2Status
          | (fromAux ? DataBusBuffer.FROM_AUX : 0)
          | (chip.password.isLocked() ? 0 : DataBusBuffer.NOT_LOCKED);
    }

    /** A latch on the board holds the pulse until port 0x60 is read. */
    @Override
    void byteStored(Chip chip, boolean fromAux) {
      if (chip.ram.hasOption(fromAux ? Ram.AUX_IRQ : Ram.KEYBOARD_IRQ)) {
        chip.pins.set(fromAux ? OutputPins.IRQ12 : OutputPins.IRQ1, true);
      }
      chip.outputLatch &= ~IRQ_PULSES;
    }
  };

  final int initialCommandByte;
  final int initialOutputPort;

  Board(int initialCommandByte, int initialOutputPort) {
    this.initialCommandByte = initialCommandByte;
    this.initialOutputPort = initialOutputPort;
  }

  abstract int inputPins(Chip chip);

  abstract int testInputs(Chip chip);

  abstract int readOutputPort(Chip chip);

  /** Puts the output latch on the cables, where it stays until the main loop next drives them. */
  abstract void driveLines(Chip chip);

  /** Status bits 4 to 7 for a byte about to be stored. */
  abstract int statusBits(Chip chip, boolean fromAux, TransferError fault);

  abstract void byteStored(Chip chip, boolean fromAux);

  void commandByteChanged(Chip chip) {}

  /** Follows a change of the output latch. */
  void updateIrq(Chip chip) {}

  static int pulledBits(AtHostLink link, int clockBit, int dataBit) {
    return ((link.pulled() & CLOCK) == 0 ? 0 : clockBit)
        | ((link.pulled() & DATA) == 0 ? 0 : dataBit);
  }

  static void drive(AtHostLink link, int port, int clockBit, int dataBit) {
    link.hold(((port & clockBit) == 0 ? 0 : CLOCK) | ((port & dataBit) == 0 ? 0 : DATA));
  }
}
