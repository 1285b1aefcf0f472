package dev.keywire.controller;

import dev.keywire.bus.AtHostLink;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/** What an 8042's firmware works on: registers, RAM, ports and the two links. */
final class Chip implements Stateful {
  // The bits of the output port that every board wires alike.
  static final int NOT_RESET = 0x01;
  static final int A20 = 0x02;

  final DataBusBuffer registers = new DataBusBuffer();
  final Ram ram = new Ram();
  final Translator translator = new Translator();
  final Password password = new Password();
  final AtHostLink keyboard;
  final AtHostLink aux;
  final OutputPins pins;
  final Cycles cycles;

  /** What the board ties the input port to. It is the board's to save. */
  int jumpers = Controller.USUAL_JUMPERS;

  Board board;
  int outputLatch;
  boolean keyLockOn;

  /** The input port is quasi-bidirectional: a 0 written to it reads back as 0. */
  int inputLatch = 0xFF;

  /** Flags that a clone's firmware keeps outside the RAM that the host can reach. */
  int vendorFlags;

  Chip(Board board, Cycles cycles, AtHostLink keyboard, AtHostLink aux, OutputPins pins) {
    this.board = board;
    this.cycles = cycles;
    this.keyboard = keyboard;
    this.aux = aux;
    this.pins = pins;
    restart();
  }

  /** Sets everything up as power-on and the self-test do. The system flag is left alone. */
  void restart() {
    ram.initialise(board.initialCommandByte);
    translator.reset();
    password.erase();
    keyboard.setXtFrames(false);
    inputLatch = 0xFF;
    writeOutputPort(board.initialOutputPort);
  }

  AtHostLink link(boolean toAux) {
    return toAux ? aux : keyboard;
  }

  void inhibitDevices() {
    keyboard.inhibit();
    aux.inhibit();
  }

  int jumpersOr(int usual) {
    return jumpers == Controller.USUAL_JUMPERS ? usual : jumpers;
  }

  int readInputPort() {
    return board.inputPins(this) & inputLatch;
  }

  int readOutputPort() {
    return board.readOutputPort(this);
  }

  void writeOutputPort(int value) {
    outputLatch = value;
    pins.set(OutputPins.RESET, (value & NOT_RESET) == 0);
    pins.set(OutputPins.A20, (value & A20) != 0);
    board.driveLines(this);
    board.updateIrq(this);
  }

  void setOutputBits(int bits, boolean high) {
    writeOutputPort((readOutputPort() & ~bits) | (high ? bits : 0));
  }

  void writeRam(int address, int value) {
    ram.set(address, value);
    if (Ram.isCommandByte(address)) {
      registers.set(DataBusBuffer.SYSTEM_FLAG, ram.hasOption(Ram.SYSTEM_FLAG));
      applyCommandByte();
    }
  }

  void applyCommandByte() {
    keyboard.setXtFrames(isInPcMode());
    board.commandByteChanged(this);
    board.updateIrq(this);
  }

  boolean isInPcMode() {
    return board == Board.AT && ram.hasOption(Ram.PC_MODE);
  }

  boolean isAuxEnabled() {
    return board == Board.PS2 && !ram.hasOption(Ram.AUX_DISABLED);
  }

  boolean isKeyLockInForce() {
    return keyLockOn && board == Board.AT && !ram.hasOption(Ram.OVERRIDE_KEY_LOCK);
  }

  /** Fills the output buffer, over any byte that is still there. */
  void store(int value, boolean fromAux, TransferError fault) {
    registers.setHighNibble(board.statusBits(this, fromAux, fault));
    registers.putOutput(value);
    board.byteStored(this, fromAux);
  }

  void store(int value) {
    store(value, false, TransferError.NONE);
  }

  /** Stores the byte at this address, unless it is 0. */
  void storeNotice(int address) {
    if (ram.get(address) != 0) {
      store(ram.get(address));
    }
  }

  @Override
  public void transfer(State state) {
    state.part("registers", registers);
    state.part("ram", ram);
    state.part("translator", translator);
    state.part("password", password);
    state.part("keyboardLink", keyboard);
    state.part("auxLink", aux);
    state.part("pins", pins);
    board = state.choice("board", board);
    outputLatch = state.octet("outputLatch", outputLatch);
    keyLockOn = state.flag("keyLockOn", keyLockOn);
    inputLatch = state.octet("inputLatch", inputLatch);
    vendorFlags = state.octet("vendorFlags", vendorFlags);
  }
}
