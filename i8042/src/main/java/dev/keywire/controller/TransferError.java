package dev.keywire.controller;

/** What can go wrong on a cable, with the byte and the status bits that report it. */
enum TransferError {
  NONE(0x00, 0x00, 0x00),
  NOT_TAKEN(0xFE, 0x20, 0x40),
  NO_REPLY(0xFE, 0x60, 0xC0),
  REPLY_PARITY(0xFE, 0xA0, 0xC0),
  STALLED(0x00, 0x40, 0x40),
  RETRY_FAILED(0x00, 0x80, 0x80);

  final int value;
  final int atStatus;
  final int ps2Status;

  TransferError(int value, int atStatus, int ps2Status) {
    this.value = value;
    this.atStatus = atStatus;
    this.ps2Status = ps2Status;
  }
}
