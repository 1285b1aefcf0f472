package dev.keywire.keyboard.device;

import dev.keywire.bus.State;

/**
 * The EM83053's commands. F0 also restores the rate, and F5 and F6 restore everything, so F6 starts
 * scanning.
 */
final class ElanCommands extends EnhancedCommands {
  private final FnLayer fnLayer;

  ElanCommands(Parts parts) {
    super(parts);
    fnLayer = new FnLayer(parts.encoder());
  }

  @Override
  KeyEvents keyEvents(KeyEncoder encoder) {
    return fnLayer;
  }

  @Override
  void awaitSet() {
    super.awaitSet();
    typematic.restoreDefaultRate();
  }

  @Override
  void restoreDefaults() {
    super.restoreDefaults();
    settings.restoreSet();
    settings.setEnabled(true);
    fnLayer.unlock();
    settings.setLeds(Settings.NO_LEDS);
  }

  @Override
  void reset() {
    super.reset();
    fnLayer.reset();
  }

  @Override
  public void transfer(State state) {
    super.transfer(state);
    state.part("fn", fnLayer);
  }
}
