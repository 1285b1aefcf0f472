package dev.keywire.blink.machine;

import dev.keywire.blink.Z88Key;
import dev.keywire.bus.ByteQueue;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.Timer;
import dev.keywire.keyboard.Key;
import java.util.Arrays;

/**
 * Works the contacts for the host, in order, and no faster than a scan every 10 ms can follow. A
 * host may hand over a press and its release at one instant, which no real finger can.
 */
public final class KeyQueue implements Stateful {
  /** Long enough for the two scans that accept a press, with one to spare. */
  private static final long SHORTEST_PRESS = Nanos.millis(30);

  /** Long enough for the four scans that accept a release, with one to spare. */
  private static final long SHORTEST_GAP = Nanos.millis(50);

  /** Lets one press be accepted before the next key, which may be a Shift, can be seen. */
  private static final long SHORTEST_ROLL = Nanos.millis(20);

  private static final int MAX_WAITING = 4096;
  private static final int PRESS = 0x80;

  private final Scheduler scheduler;
  private final Blink blink;
  private final Timer timer;
  private final ByteQueue moves = new ByteQueue(MAX_WAITING);
  private final TextQueue toType = new TextQueue();

  /** When each key may next be pressed, and when any may be pressed or released. */
  private final long[] earliestRepeat = new long[KeySets.KEYS];

  private long earliestPress;
  private long earliestRelease;

  // Some keys have two PC keys, and stay down until both are up.
  private long heldByFirst;
  private long heldBySecond;

  public KeyQueue(Scheduler scheduler, Blink blink) {
    this.scheduler = scheduler;
    this.blink = blink;
    timer = scheduler.newTimer(this::work);
  }

  /** Presses or releases the key that a PC key stands for, if there is one. */
  public void set(Key pcKey, boolean down) {
    Z88Key key = Z88Key.of(pcKey).orElse(null);
    if (key == null) {
      return;
    }
    long before = held();
    if (key.pcKeys().get(0) == pcKey) {
      heldByFirst = KeySets.with(heldByFirst, key, down);
    } else {
      heldBySecond = KeySets.with(heldBySecond, key, down);
    }
    if (held() != before) {
      add(key, down);
      work();
    }
  }

  /** Releases every key that is held, after whatever is still waiting. */
  public void releaseAll() {
    letGo(held());
    work();
  }

  /**
   * Types text, a character at a time, whenever no other move is waiting.
   *
   * @throws IllegalArgumentException before anything is typed, if the text cannot be
   */
  public void type(String text) {
    toType.add(text);
    work();
  }

  public void cancelTyping() {
    toType.clear();
  }

  /** Whether any move or text is still waiting. */
  public boolean isBusy() {
    return !moves.isEmpty() || !toType.isEmpty();
  }

  private long held() {
    return heldByFirst | heldBySecond;
  }

  private void letGo(long keys) {
    long rest = keys & held();
    heldByFirst &= ~keys;
    heldBySecond &= ~keys;
    for (; rest != 0; rest = KeySets.withoutFirst(rest)) {
      add(KeySets.first(rest), false);
    }
  }

  private void planCharacter(char character) {
    Z88Key key = TextQueue.keyFor(character);
    boolean addsShift = key.characters().charAt(0) != character && (held() & KeySets.SHIFTS) == 0;
    letGo(key.bit());
    if (addsShift) {
      add(Z88Key.SHIFT_LEFT, true);
    }
    add(key, true);
    add(key, false);
    if (addsShift) {
      add(Z88Key.SHIFT_LEFT, false);
    }
  }

  private void add(Z88Key key, boolean press) {
    // Hurrying the oldest move may cost a keystroke, but dropping one could leave a key stuck.
    while (moves.room() == 0) {
      makeFirstMove();
    }
    moves.add(KeySets.index(key) | (press ? PRESS : 0));
  }

  private void work() {
    while (isBusy()) {
      if (moves.isEmpty()) {
        planCharacter(toType.take());
      }
      int move = moves.peek();
      long due =
          (move & PRESS) == 0
              ? earliestRelease
              : Math.max(earliestPress, earliestRepeat[move % KeySets.KEYS]);
      if (due > scheduler.now()) {
        timer.startAt(due);
        return;
      }
      makeFirstMove();
    }
    timer.stop();
  }

  private void makeFirstMove() {
    int index = moves.peek() % KeySets.KEYS;
    boolean press = (moves.peek() & PRESS) != 0;
    moves.removeFirst();
    Z88Key key = KeySets.at(index);
    if (press) {
      // For every key, so that a Shift is still down when the letter after it is accepted.
      earliestRelease = scheduler.now() + SHORTEST_PRESS;
      earliestPress = scheduler.now() + ((key.bit() & KeySets.MODIFIERS) == 0 ? SHORTEST_ROLL : 0);
    } else {
      earliestRepeat[index] = scheduler.now() + SHORTEST_GAP;
    }
    blink.setContact(key, press);
  }

  @Override
  public void transfer(State state) {
    state.part("timer", timer);
    state.part("moves", moves);
    state.part("toType", toType);
    long now = scheduler.now();
    int[] gapsLeft = new int[KeySets.KEYS];
    Arrays.setAll(gapsLeft, key -> (int) Math.max(0, earliestRepeat[key] - now));
    state.array("gapsLeft", gapsLeft, 0, (int) SHORTEST_GAP);
    Arrays.setAll(earliestRepeat, key -> now + gapsLeft[key]);
    earliestPress = state.number("earliestPress", earliestPress, 0, now + SHORTEST_ROLL);
    earliestRelease = state.number("earliestRelease", earliestRelease, 0, now + SHORTEST_PRESS);
    heldByFirst = KeySets.transfer(state, "heldByFirst", heldByFirst);
    heldBySecond = KeySets.transfer(state, "heldBySecond", heldBySecond);
  }
}
