package dev.keywire.keyboard.device;

import dev.keywire.keyboard.Key;

/**
 * An XT cannot set the lights, so a 101-key board in XT mode follows the lock keys by itself. The
 * fake shifts need that: an XT's BIOS ignores E0, and would take the arrows for digits.
 *
 * <p>None of the datasheets describes this. Users reported it of XT keyboards with lights.
 */
final class LockLights implements KeyEvents {
  private final KeyEncoder encoder;
  private final Settings settings;
  private final KeyEvents next;

  LockLights(Parts parts, KeyEvents next) {
    encoder = parts.encoder();
    settings = parts.settings();
    this.next = next;
  }

  @Override
  public void pressed(Key key) {
    next.pressed(key);
    // Under Ctrl the BIOS changes no lock: Num Lock is then Pause, and Scroll Lock is Break.
    if (!encoder.isCtrlDown()) {
      settings.setLeds(settings.leds() ^ lightOf(key));
    }
  }

  @Override
  public void released(Key key) {
    next.released(key);
  }

  private static int lightOf(Key key) {
    return switch (key) {
      case SCROLL_LOCK -> Settings.SCROLL_LOCK_LED;
      case NUM_LOCK -> Settings.NUM_LOCK_LED;
      case CAPS_LOCK -> Settings.CAPS_LOCK_LED;
      default -> Settings.NO_LEDS;
    };
  }
}
