package dev.keywire.keyboard.device;

import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.codes.KeyType;
import dev.keywire.keyboard.codes.ScanCodeSet;
import dev.keywire.keyboard.codes.ScanCodes;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntConsumer;

/** What the host can set, the repeat rate aside: lights, scan code set, key types, scanning. */
final class Settings implements Stateful {
  static final int NO_LEDS = 0;
  static final int NUM_LOCK_LED = 2;
  static final int ALL_LEDS = 7;

  private static final Key[] KEYS = Key.values();

  private final ScanCodeSet defaultSet;
  private final IntConsumer ledsChanged;

  /** The keys whose type in set 3 the host has chosen. */
  private final Map<Key, KeyType> chosenTypes = new EnumMap<>(Key.class);

  private ScanCodeSet set;
  private int leds = NO_LEDS;
  private boolean enabled;

  Settings(ScanCodeSet defaultSet, IntConsumer ledsChanged) {
    this.defaultSet = defaultSet;
    this.ledsChanged = ledsChanged;
    set = defaultSet;
  }

  ScanCodeSet set() {
    return set;
  }

  void select(ScanCodeSet set) {
    this.set = set;
  }

  int leds() {
    return leds;
  }

  void setLeds(int leds) {
    if (leds != this.leds) {
      this.leds = leds;
      ledsChanged.accept(leds);
    }
  }

  boolean isEnabled() {
    return enabled;
  }

  void setEnabled(boolean enabled) {
    this.enabled = enabled;
  }

  /** The key's type in the present set. */
  KeyType typeOf(Key key, ScanCodes codes) {
    if (codes.rule() == ScanCodes.Rule.MAKE_ONLY) {
      return KeyType.MAKE;
    }
    if (set == ScanCodeSet.SET_3) {
      return chosenTypes.getOrDefault(key, codes.set3Default());
    }
    return codes.rule() == ScanCodes.Rule.PAUSE ? KeyType.MAKE : KeyType.TYPEMATIC_MAKE_BREAK;
  }

  void setType(Key key, KeyType type) {
    chosenTypes.put(key, type);
  }

  void setEveryType(KeyType type) {
    for (Key key : KEYS) {
      setType(key, type);
    }
  }

  void restoreSetAndTypes() {
    set = defaultSet;
    chosenTypes.clear();
  }

  @Override
  public void transfer(State state) {
    set = state.choice("set", set);
    leds = state.integer("leds", leds, NO_LEDS, ALL_LEDS);
    enabled = state.flag("enabled", enabled);
    SavedKeys.transfer(state, "types", chosenTypes, KeyType.MAKE, state::choice);
  }
}
