package dev.keywire.keyboard.device;

import static dev.keywire.keyboard.codes.ScanCodeSet.BREAK_BIT;
import static dev.keywire.keyboard.codes.ScanCodeSet.BREAK_PREFIX;
import static dev.keywire.keyboard.codes.ScanCodeSet.PAUSE_PREFIX;

import dev.keywire.bus.ByteQueue;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.codes.ScanCodeSet;
import dev.keywire.keyboard.codes.ScanCodes;
import dev.keywire.keyboard.codes.ScanCodes.Rule;
import java.util.EnumMap;
import java.util.Map;

/**
 * Turns presses and releases into byte sequences, and repeats the newest key.
 *
 * <p>In sets 1 and 2 some sequences depend on the "case": the modifiers that are down, and the Num
 * Lock light.
 */
final class KeyEncoder implements KeyEvents, Stateful {
  /** How a generation of firmware builds its sequences. */
  enum Style {
    /** The 83- and 84-key boards: one code a key, whatever the case. */
    ORIGINAL,
    /** A repeat has no fake shifts, and a break leaves Shift as the user now holds it. */
    ENHANCED,
    /** Zilog stores the case with the key, and builds its repeats and its break from that. */
    FIXED_PAIRS
  }

  private static final int LEFT_SHIFT = 0x01;
  private static final int RIGHT_SHIFT = 0x02;
  private static final int LEFT_CTRL = 0x04;
  private static final int RIGHT_CTRL = 0x08;
  private static final int LEFT_ALT = 0x10;
  private static final int RIGHT_ALT = 0x20;
  private static final int NUM_LOCK = 0x40;
  private static final int SHIFT = LEFT_SHIFT | RIGHT_SHIFT;
  private static final int CTRL = LEFT_CTRL | RIGHT_CTRL;
  private static final int ALT = LEFT_ALT | RIGHT_ALT;
  private static final int MODIFIERS = SHIFT | CTRL | ALT;

  /** Alt and these digits give the euro sign in Windows' western code page. */
  private static final Key[] EURO_DIGITS = {Key.NUMPAD_0, Key.NUMPAD_1, Key.NUMPAD_2, Key.NUMPAD_8};

  private static final int LONGEST_SEQUENCE = 15;

  private final Style style;
  private final Settings settings;
  private final Outbox outbox;
  private final Typematic typematic;
  private final ByteQueue sequence = new ByteQueue(LONGEST_SEQUENCE);

  /** For each key that is down and has a special rule. Values this small are boxed for free. */
  private final Map<Key, Integer> caseAtMake = new EnumMap<>(Key.class);

  private int modifiers;
  private Key newestKey = Key.SPACE;
  private boolean repeatingError;

  KeyEncoder(Scheduler scheduler, Profile profile, Settings settings, Outbox outbox) {
    style = profile.style();
    this.settings = settings;
    this.outbox = outbox;
    typematic = new Typematic(scheduler, profile.defaultRate(), this::repeat);
  }

  Typematic typematic() {
    return typematic;
  }

  void reset() {
    typematic.stop();
    typematic.restoreDefaultRate();
    caseAtMake.clear();
    modifiers = 0;
    repeatingError = false;
  }

  @Override
  public void pressed(Key key) {
    ScanCodes codes = ScanCodes.of(key);
    int keyCase = modifiers | ((settings.leds() & Settings.NUM_LOCK_LED) != 0 ? NUM_LOCK : 0);
    if (codes.rule() != Rule.PLAIN) {
      caseAtMake.put(key, keyCase);
    }
    modifiers |= modifierOf(key);
    addMakeSequence(key, codes, keyCase, true);
    flush();
    newestKey = key;
    if (settings.typeOf(key, codes).repeats()) {
      typematic.startDelay();
    } else {
      typematic.stop();
    }
  }

  @Override
  public void released(Key key) {
    ScanCodes codes = ScanCodes.of(key);
    modifiers &= ~modifierOf(key);
    if (key == newestKey && !repeatingError) {
      typematic.stop();
    }
    if (settings.typeOf(key, codes).breaks()) {
      addBreakSequence(codes, caseAtMake.getOrDefault(key, 0));
      flush();
    }
    caseAtMake.remove(key);
  }

  /** Sends the key detection error code, and repeats it at the slowest rate in place of any key. */
  void beginError() {
    repeatingError = true;
    sequence.add(settings.set().overrunCode());
    flush();
    typematic.startSlowestDelay();
  }

  void endError() {
    repeatingError = false;
    typematic.stop();
  }

  private void repeat() {
    ScanCodes codes = ScanCodes.of(newestKey);
    if (repeatingError) {
      typematic.startSlowestPeriod();
      sequence.add(settings.set().overrunCode());
    } else if (settings.typeOf(newestKey, codes).repeats()) {
      typematic.startPeriod();
      int keyCase = caseAtMake.getOrDefault(newestKey, 0);
      addMakeSequence(newestKey, codes, keyCase, style == Style.FIXED_PAIRS);
    }
    if (!outbox.takesRepeat()) {
      sequence.clear();
    }
    flush();
  }

  private void addMakeSequence(Key key, ScanCodes codes, int keyCase, boolean withFakeShifts) {
    Rule rule = ruleInForce(codes);
    if (key == Key.EURO) {
      addEuro();
    } else if (rule == Rule.PAUSE) {
      addPause(keyCase);
    } else {
      if (withFakeShifts) {
        addFakeShifts(shiftsUndone(rule, keyCase), false);
        addFakeShifts(shiftsAdded(rule, keyCase), true);
      }
      addCode(codeOf(codes, keyCase), true);
    }
  }

  private void addBreakSequence(ScanCodes codes, int keyCase) {
    Rule rule = ruleInForce(codes);
    int heldShifts = (style == Style.FIXED_PAIRS ? keyCase : modifiers) & SHIFT;
    addCode(codeOf(codes, keyCase), false);
    addFakeShifts(shiftsUndone(rule, keyCase) & heldShifts, true);
    addFakeShifts(shiftsAdded(rule, keyCase) & ~heldShifts, false);
  }

  private Rule ruleInForce(ScanCodes codes) {
    boolean plain = style == Style.ORIGINAL || settings.set() == ScanCodeSet.SET_3;
    return plain ? Rule.PLAIN : codes.rule();
  }

  private int codeOf(ScanCodes codes, int keyCase) {
    ScanCodeSet set = settings.set();
    boolean sysRq =
        codes.rule() == Rule.PRINT_SCREEN
            && set != ScanCodeSet.SET_3
            && (style == Style.ORIGINAL || (keyCase & ALT) != 0);
    return sysRq ? set.sysRqCode() : set.codeOf(codes);
  }

  /** The Shift keys that are down but must seem to be up. */
  private static int shiftsUndone(Rule rule, int keyCase) {
    boolean undoes =
        rule == Rule.NUMPAD_DIVIDE || (rule == Rule.NAVIGATION && (keyCase & NUM_LOCK) == 0);
    return undoes ? keyCase & SHIFT : 0;
  }

  /** The Shift key that is up but must seem to be down. */
  private static int shiftsAdded(Rule rule, int keyCase) {
    boolean adds =
        (rule == Rule.NAVIGATION && (keyCase & (NUM_LOCK | SHIFT)) == NUM_LOCK)
            || (rule == Rule.PRINT_SCREEN && (keyCase & MODIFIERS) == 0);
    return adds ? LEFT_SHIFT : 0;
  }

  private void addFakeShifts(int shifts, boolean make) {
    if ((shifts & LEFT_SHIFT) != 0) {
      addCode(settings.set().fakeShift(Key.SHIFT_LEFT), make);
    }
    if ((shifts & RIGHT_SHIFT) != 0) {
      addCode(settings.set().fakeShift(Key.SHIFT_RIGHT), make);
    }
  }

  private void addPause(int keyCase) {
    if ((keyCase & CTRL) != 0) {
      addCode(settings.set().ctrlBreakCode(), true);
      addCode(settings.set().ctrlBreakCode(), false);
    } else {
      addHalfOfPause(true);
      addHalfOfPause(false);
    }
  }

  private void addHalfOfPause(boolean make) {
    sequence.add(PAUSE_PREFIX);
    addKey(Key.CONTROL_LEFT, make);
    addKey(Key.NUM_LOCK, make);
  }

  private void addEuro() {
    addKey(Key.ALT_LEFT, true);
    for (Key digit : EURO_DIGITS) {
      addKey(digit, true);
      addKey(digit, false);
    }
    addKey(Key.ALT_LEFT, false);
  }

  private void addKey(Key key, boolean make) {
    addCode(settings.set().codeOf(key), make);
  }

  private void addCode(int code, boolean make) {
    if (code == ScanCodes.NO_CODE) {
      return;
    }
    if (code > 0xFF) {
      sequence.add(code >> 8);
    }
    if (make) {
      sequence.add(code);
    } else if (settings.set() == ScanCodeSet.SET_1) {
      sequence.add(code | BREAK_BIT);
    } else {
      sequence.add(BREAK_PREFIX);
      sequence.add(code);
    }
  }

  private void flush() {
    if (!sequence.isEmpty()) {
      outbox.store(sequence);
      sequence.clear();
    }
  }

  private static int modifierOf(Key key) {
    return switch (key) {
      case SHIFT_LEFT -> LEFT_SHIFT;
      case SHIFT_RIGHT -> RIGHT_SHIFT;
      case CONTROL_LEFT -> LEFT_CTRL;
      case CONTROL_RIGHT -> RIGHT_CTRL;
      case ALT_LEFT -> LEFT_ALT;
      case ALT_RIGHT -> RIGHT_ALT;
      default -> 0;
    };
  }

  @Override
  public void transfer(State state) {
    state.part("typematic", typematic);
    modifiers = state.integer("modifiers", modifiers, 0, MODIFIERS);
    newestKey = state.choice("newestKey", newestKey);
    repeatingError = state.flag("repeatingError", repeatingError);
    SavedKeys.transfer(
        state,
        "cases",
        caseAtMake,
        0,
        (name, value) -> state.integer(name, value, 0, MODIFIERS | NUM_LOCK));
  }
}
