package dev.keywire.controller;

/** What the bits mean, and how the firmware raises IRQs, where the AT and the PS/2 differ. */
enum ControllerMode {
  AT(Wiring.AT, 0x10, 0xCF) {
    @Override
    void outputPortChanged(Chip chip) {
      chip.keyboard.hold(wiring.keyboardPulls(chip.outputLatch));
      updateIrq(chip);
    }

    @Override
    void commandByteChanged(Chip chip) {
      chip.outputLatch = (chip.outputLatch & ~Chip.FLAG_PINS) | chip.enabledFlagPins();
      updateIrq(chip);
    }

    @Override
    int statusBits(Chip chip, boolean fromAux, TransferError fault) {
      return fault.atStatus | (chip.keyLockOn ? 0 : DataBusBuffer.NOT_LOCKED);
    }

    @Override
    void byteStored(Chip chip, boolean fromAux) {
      updateIrq(chip);
    }

    private void updateIrq(Chip chip) {
      chip.pins.set(
          OutputPins.IRQ1,
          chip.registers.has(DataBusBuffer.OUTPUT_FULL) && (chip.outputLatch & Wiring.IRQ1) != 0);
    }
  },

  /**
   * The output port's bits for the cables and the IRQs are not passed on. On IBM's board the usual
   * ways to work A20 pull the data lines low, and raise false IRQs.
   */
  PS2(Wiring.PS2, 0x30, 0x4B) {
    @Override
    int statusBits(Chip chip, boolean fromAux, TransferError fault) {
      return fault.ps2Status | (fromAux ? DataBusBuffer.FROM_AUX : 0) | DataBusBuffer.NOT_LOCKED;
    }

    @Override
    void commandByteChanged(Chip chip) {
      if (chip.has(Firmware.Trait.LEVEL_IRQS)) {
        SuperIo.updateIrqs(chip);
      }
    }

    /** On IBM's board a latch holds the pulse until port 0x60 is read. */
    @Override
    void byteStored(Chip chip, boolean fromAux) {
      if (chip.has(Firmware.Trait.LEVEL_IRQS)) {
        SuperIo.updateIrqs(chip);
      } else if (chip.ram.hasOption(fromAux ? Ram.AUX_IRQ : Ram.KEYBOARD_IRQ)) {
        chip.pins.set(fromAux ? OutputPins.IRQ12 : OutputPins.IRQ1, true);
      }
      chip.outputLatch &= ~Chip.FLAG_PINS;
    }
  };

  final Wiring wiring;
  final int initialCommandByte;
  final int initialOutputPort;

  ControllerMode(Wiring wiring, int initialCommandByte, int initialOutputPort) {
    this.wiring = wiring;
    this.initialCommandByte = initialCommandByte;
    this.initialOutputPort = initialOutputPort;
  }

  /** Status bits 4 to 7 for a byte about to be stored. */
  abstract int statusBits(Chip chip, boolean fromAux, TransferError fault);

  abstract void byteStored(Chip chip, boolean fromAux);

  void commandByteChanged(Chip chip) {}

  void outputPortChanged(Chip chip) {}
}
