package dev.keywire.keyboard.device;

import dev.keywire.bus.Nanos;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.keyboard.Key;
import java.util.EnumSet;
import java.util.Set;

/**
 * The EM83053's own functions, between its scan and its encoder: turbo repeat rates, the key lock,
 * and media keys on the keypad.
 *
 * <p>The datasheet gives these as two bare tables. We read the heading of the second to mean that
 * M/Mode, held down, selects the media keys just as Fn does.
 */
final class FnLayer implements KeyEvents, Stateful {
  private static final int NOT_TURBO = 0;

  private final KeyEncoder encoder;

  // How each key that is down was sent, so that its break matches though Fn has gone up.
  private final Set<Key> sentAsItself = EnumSet.noneOf(Key.class);
  private final Set<Key> sentAsMedia = EnumSet.noneOf(Key.class);

  private boolean fnDown;
  private boolean modeDown;
  private boolean locked;

  FnLayer(KeyEncoder encoder) {
    this.encoder = encoder;
  }

  void reset() {
    sentAsItself.clear();
    sentAsMedia.clear();
    fnDown = false;
    modeDown = false;
    unlock();
  }

  void unlock() {
    locked = false;
  }

  @Override
  public void pressed(Key key) {
    fnDown |= key == Key.FN;
    modeDown |= key == Key.MODE;
    if (fnDown && key == Key.F11) {
      locked = !locked;
      encoder.typematic().stop();
    } else if (!locked && key != Key.FN && key != Key.MODE) {
      pressedWhileUnlocked(key);
    }
  }

  private void pressedWhileUnlocked(Key key) {
    int tenthsOfHertz = fnDown ? turboRate(key) : NOT_TURBO;
    if (tenthsOfHertz != NOT_TURBO) {
      encoder.typematic().setPeriod(10 * Nanos.SECOND / tenthsOfHertz);
    } else if (fnDown || modeDown) {
      sentAsMedia.add(key);
      encoder.pressed(mediaKey(key));
    } else {
      sentAsItself.add(key);
      encoder.pressed(key);
    }
  }

  @Override
  public void released(Key key) {
    fnDown &= key != Key.FN;
    modeDown &= key != Key.MODE;
    if (sentAsItself.remove(key)) {
      encoder.released(key);
    } else if (sentAsMedia.remove(key)) {
      encoder.released(mediaKey(key));
    }
  }

  /** In tenths of a hertz. */
  private static int turboRate(Key key) {
    return switch (key) {
      case F1 -> 21;
      case F2 -> 42;
      case F3 -> 72;
      case F4 -> 163;
      case F5 -> 210;
      case F6 -> 300;
      case F7 -> 460;
      default -> NOT_TURBO;
    };
  }

  private static Key mediaKey(Key key) {
    return switch (key) {
      case NUMPAD_0 -> Key.LAUNCH_APP_1;
      case NUMPAD_1 -> Key.LAUNCH_APP_2;
      case NUMPAD_2 -> Key.AUDIO_VOLUME_DOWN;
      case NUMPAD_3 -> Key.MEDIA_PLAY_PAUSE;
      case NUMPAD_4 -> Key.MEDIA_TRACK_PREVIOUS;
      case NUMPAD_5 -> Key.MEDIA_SELECT;
      case NUMPAD_6 -> Key.MEDIA_TRACK_NEXT;
      case NUMPAD_7 -> Key.AUDIO_VOLUME_MUTE;
      case NUMPAD_8 -> Key.AUDIO_VOLUME_UP;
      case NUMPAD_9 -> Key.MEDIA_STOP;
      case NUMPAD_ENTER -> Key.BROWSER_HOME;
      case NUMPAD_ADD -> Key.LAUNCH_MAIL;
      case NUMPAD_SUBTRACT -> Key.BROWSER_FAVORITES;
      case NUMPAD_DECIMAL -> Key.BROWSER_SEARCH;
      case ARROW_RIGHT -> Key.BROWSER_FORWARD;
      case ARROW_LEFT -> Key.BROWSER_BACK;
      case ARROW_DOWN -> Key.BROWSER_STOP;
      case ARROW_UP -> Key.BROWSER_REFRESH;
      case KEY_E -> Key.EURO;
      default -> key;
    };
  }

  @Override
  public void transfer(State state) {
    SavedKeys.set(state, "sentAsItself", sentAsItself);
    SavedKeys.set(state, "sentAsMedia", sentAsMedia);
    fnDown = state.flag("fnDown", fnDown);
    modeDown = state.flag("modeDown", modeDown);
    locked = state.flag("locked", locked);
  }
}
