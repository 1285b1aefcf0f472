package dev.keywire.controller;

/** An 8042 on ports 0x60 and 0x64, be it a model of a firmware or a processor that runs one. */
public interface AtController extends Controller {
  int DATA_PORT = 0x60;
  int CONTROL_PORT = 0x64;

  @Override
  default boolean hasByte() {
    return (peek(CONTROL_PORT) & DataBusBuffer.OUTPUT_FULL) != 0;
  }

  @Override
  default void discardByte() {
    read(DATA_PORT);
  }

  @Override
  default boolean isWriteTaken() {
    return (peek(CONTROL_PORT) & DataBusBuffer.INPUT_FULL) == 0;
  }

  @Override
  default void startUp(Runnable readUntilQuiet, boolean hasMouse, boolean boots) {
    new AtStartup(this, readUntilQuiet).run(hasMouse, boots);
  }

  /** Turns the front panel's key. Only an AT has one. */
  void setKeyLock(boolean on);

  boolean isKeyLockOn();

  boolean isInPs2Mode();

  int commandByte();

  int inputBuffer();

  int inputPort();

  int outputPort();
}
