package dev.keywire.blink.machine;

import dev.keywire.blink.Z88Key;
import dev.keywire.bus.ByteQueue;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.Timer;
import dev.keywire.keyboard.Key;

/**
 * Works the contacts for the host, in order, and no faster than a scan every 10 ms can follow. A
 * host may hand over a press and its release at one instant, which no real finger can.
 */
public final class Fingers implements Stateful {
  /** Long enough for the two scans that accept a press, with one to spare. */
  private static final long SHORTEST_PRESS = Nanos.millis(30);

  /** Long enough for the four scans that accept a release, with one to spare. */
  private static final long SHORTEST_GAP = Nanos.millis(50);

  private static final int MAX_WAITING = 4096;
  private static final int PRESS = 0x80;

  private final Scheduler scheduler;
  private final Blink blink;
  private final Timer timer;
  private final ByteQueue waiting = new ByteQueue(MAX_WAITING);
  private final long[] earliestPress = new long[KeySets.KEYS];
  private long earliestRelease;

  // Some keys have two PC keys, and stay down until both are up.
  private long heldByFirst;
  private long heldBySecond;

  public Fingers(Scheduler scheduler, Blink blink) {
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
    boolean wasDown = isHeld(key);
    if (key.pcKeys().get(0) == pcKey) {
      heldByFirst = with(heldByFirst, key, down);
    } else {
      heldBySecond = with(heldBySecond, key, down);
    }
    if (isHeld(key) != wasDown) {
      add(KeySets.index(key) | (down ? PRESS : 0));
    }
  }

  /** Releases every key that is held, after whatever is still waiting. */
  public void releaseAll() {
    long held = heldByFirst | heldBySecond;
    heldByFirst = 0;
    heldBySecond = 0;
    for (; held != 0; held = KeySets.withoutFirst(held)) {
      add(KeySets.index(KeySets.first(held)));
    }
  }

  private boolean isHeld(Z88Key key) {
    return ((heldByFirst | heldBySecond) & key.bit()) != 0;
  }

  private static long with(long keys, Z88Key key, boolean present) {
    return present ? keys | key.bit() : keys & ~key.bit();
  }

  private void add(int move) {
    // Hurrying the oldest move may cost a keystroke, but dropping one could leave a key stuck.
    while (waiting.room() == 0) {
      makeFirstMove();
    }
    waiting.add(move);
    work();
  }

  private void work() {
    while (!waiting.isEmpty()) {
      int move = waiting.peek();
      long due = (move & PRESS) != 0 ? earliestPress[move % KeySets.KEYS] : earliestRelease;
      if (due > scheduler.now()) {
        timer.startAt(due);
        return;
      }
      makeFirstMove();
    }
    timer.stop();
  }

  private void makeFirstMove() {
    int index = waiting.peek() % KeySets.KEYS;
    boolean press = (waiting.peek() & PRESS) != 0;
    waiting.removeFirst();
    if (press) {
      // For every key, so that a Shift is still down when the letter after it is accepted.
      earliestRelease = scheduler.now() + SHORTEST_PRESS;
    } else {
      earliestPress[index] = scheduler.now() + SHORTEST_GAP;
    }
    blink.setContact(KeySets.at(index), press);
  }

  @Override
  public void transfer(State state) {
    state.part("timer", timer);
    state.part("waiting", waiting);
    int[] gapsLeft = new int[KeySets.KEYS];
    for (int key = 0; key < gapsLeft.length; key++) {
      gapsLeft[key] = (int) Math.max(0, earliestPress[key] - scheduler.now());
    }
    state.array("gapsLeft", gapsLeft, 0, (int) SHORTEST_GAP);
    for (int key = 0; key < gapsLeft.length; key++) {
      earliestPress[key] = scheduler.now() + gapsLeft[key];
    }
    earliestRelease =
        state.number("earliestRelease", earliestRelease, 0, scheduler.now() + SHORTEST_PRESS);
    heldByFirst = KeySets.transfer(state, "heldByFirst", heldByFirst);
    heldBySecond = KeySets.transfer(state, "heldBySecond", heldBySecond);
  }
}
