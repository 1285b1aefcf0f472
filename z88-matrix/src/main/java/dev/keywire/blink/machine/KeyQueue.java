package dev.keywire.blink.machine;

import dev.keywire.blink.Z88Key;
import dev.keywire.bus.ByteQueue;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.Timer;
import dev.keywire.keyboard.Key;

/**
 * Works the contacts for the host, in order, and no faster than a scan every 10 ms can follow. A
 * host may hand over a press and its release at one instant, which no real finger can.
 */
public final class KeyQueue implements Stateful {
  private static final int MAX_WAITING = 4096;

  // A move is one of these, plus the key's index.
  private static final int RELEASE = 0x00;
  private static final int PRESS = 0x80;

  /** A release that is not part of a roll, and so leaves no time for other keys to be typed. */
  private static final int DROP = 0x40;

  private final Scheduler scheduler;
  private final Blink blink;
  private final Pacing pacing;
  private final Timer timer;
  private final ByteQueue moves = new ByteQueue(MAX_WAITING);
  private final TextQueue toType = new TextQueue();

  // Some keys have two PC keys, and stay down until both are up.
  private long heldByFirst;
  private long heldBySecond;

  public KeyQueue(Scheduler scheduler, Matrix matrix, Blink blink) {
    this.scheduler = scheduler;
    this.blink = blink;
    pacing = new Pacing(scheduler, matrix);
    timer = scheduler.newTimer(this::work);
  }

  /** Presses or releases the key that a PC key stands for, if there is one. */
  public void set(Key pcKey, boolean down) {
    Z88Key key = Z88Key.of(pcKey).orElse(null);
    if (key == null) {
      return;
    }
    long before = held();
    // "Help" names both this key and a PC's, and either must release what the other pressed.
    if (key.pcKeys().get(0) == pcKey || pcKey == Key.HELP) {
      heldByFirst = KeySets.with(heldByFirst, key, down);
    } else {
      heldBySecond = KeySets.with(heldBySecond, key, down);
    }
    if (held() != before) {
      add(key, down ? PRESS : RELEASE);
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
      add(KeySets.first(rest), DROP);
    }
  }

  private void planCharacter(char character) {
    Z88Key key = TextQueue.keyFor(character);
    boolean addsShift = key.characters().charAt(0) != character && (held() & KeySets.SHIFTS) == 0;
    letGo(key.bit());
    letGo(pacing.keysInTheWayOf(key));
    if (addsShift) {
      add(Z88Key.SHIFT_LEFT, PRESS);
    }
    add(key, PRESS);
    add(key, RELEASE);
    if (addsShift) {
      add(Z88Key.SHIFT_LEFT, RELEASE);
    }
  }

  private void add(Z88Key key, int kind) {
    // Hurrying the oldest move may cost a keystroke, but dropping one could leave a key stuck.
    while (moves.room() == 0) {
      makeMove(0);
    }
    moves.add(KeySets.index(key) | kind);
  }

  private void work() {
    while (isBusy()) {
      if (moves.isEmpty()) {
        planCharacter(toType.take());
      }
      int place = placeOfNextMove();
      int move = moves.get(place);
      long due = isPress(move) ? pacing.pressTime(keyOf(move)) : pacing.releaseTime();
      if (due > scheduler.now()) {
        timer.startAt(due);
        return;
      }
      makeMove(place);
    }
    timer.stop();
  }

  /** The first, unless it is a press that would go unseen until a release that waits behind it. */
  private int placeOfNextMove() {
    long inTheWay = isPress(moves.peek()) ? pacing.keysInTheWayOf(keyOf(moves.peek())) : 0;
    for (int place = 0; inTheWay != 0 && place < moves.size(); place++) {
      int move = moves.get(place);
      if (!isPress(move) && (keyOf(move).bit() & inTheWay) != 0) {
        return place;
      }
      inTheWay &= ~keyOf(move).bit();
    }
    return 0;
  }

  private void makeMove(int place) {
    int move = moves.get(place);
    moves.remove(place);
    if (isPress(move)) {
      pacing.pressing(keyOf(move));
    } else {
      pacing.releasing(keyOf(move), (move & DROP) == 0);
    }
    blink.setContact(keyOf(move), isPress(move));
  }

  private static boolean isPress(int move) {
    return (move & PRESS) != 0;
  }

  private static Z88Key keyOf(int move) {
    return KeySets.at(move % KeySets.KEYS);
  }

  @Override
  public void transfer(State state) {
    state.part("timer", timer);
    state.part("moves", moves);
    state.part("toType", toType);
    pacing.transfer(state);
    heldByFirst = KeySets.transfer(state, "heldByFirst", heldByFirst);
    heldBySecond = KeySets.transfer(state, "heldBySecond", heldBySecond);
  }
}
