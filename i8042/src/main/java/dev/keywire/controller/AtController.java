package dev.keywire.controller;

/** An 8042 on ports 0x60 and 0x64, be it a model of a firmware or a processor that runs one. */
public interface AtController extends Controller {
  int DATA_PORT = 0x60;
  int CONTROL_PORT = 0x64;

  /** Closes the gate at once, for a host whose own starts so. */
  void closeA20();

  /** Turns the front panel's key. Only an AT has one. */
  void setKeyLock(boolean on);

  boolean isKeyLockOn();

  boolean isInPs2Mode();

  int commandByte();

  int inputBuffer();

  int inputPort();

  int outputPort();
}
