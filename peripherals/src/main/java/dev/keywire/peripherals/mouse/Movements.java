package dev.keywire.peripherals.mouse;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import dev.keywire.bus.ByteQueue;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import java.util.Arrays;

/**
 * What the hand has done and the mouse has not yet reported.
 *
 * <p>A real click outlasts a sample, but an emulator may hand over a whole drag at one instant. So
 * each change of the buttons waits for a packet of its own, with the motion that led up to it.
 */
final class Movements implements Stateful {
  private static final int MAX_CHANGES = 32;
  private static final int MIN_WHEEL = -8;
  private static final int MAX_WHEEL = 7;

  /** Travel is kept in eighths of a millimetre, the finest resolution, and given in quarters. */
  private static final int STEPS_PER_UNIT = 2;

  /** Eight metres, which is more than any screen is wide. */
  private static final int MAX_TRAVEL = 1 << 16;

  private static final int MAX_NOTCHES = 127;
  private static final int[] SCALED = {0, 1, 1, 3, 6, 9};

  private final MouseSettings settings;
  private final ByteQueue changes = new ByteQueue(MAX_CHANGES);

  // Element i is the motion before change i. The one after those is the motion since the last.
  private final int[] x = new int[MAX_CHANGES + 1];
  private final int[] y = new int[MAX_CHANGES + 1];
  private final int[] wheel = new int[MAX_CHANGES + 1];

  private int held;

  /** The buttons as they were before the first of the changes. */
  private int heldBefore;

  private boolean changeInPacket;

  Movements(MouseSettings settings) {
    this.settings = settings;
  }

  int held() {
    return held;
  }

  void move(int dx, int dy, int dz) {
    int last = changes.size();
    x[last] = sum(x[last], (long) dx * STEPS_PER_UNIT, MAX_TRAVEL);
    y[last] = sum(y[last], (long) dy * STEPS_PER_UNIT, MAX_TRAVEL);
    if (settings.format.hasWheel()) {
      wheel[last] = sum(wheel[last], dz, MAX_NOTCHES);
    }
  }

  void setButton(int bit, boolean down) {
    int before = held;
    held = down ? held | bit : held & ~bit;
    if (((before ^ held) & settings.format.buttons) != 0) {
      if (changes.isEmpty()) {
        heldBefore = before;
      } else if (changes.room() == 0) {
        changes.removeLast();
      }
      changes.add(held);
    }
  }

  boolean hasNews() {
    return !changes.isEmpty()
        || wheel[0] != 0
        || Math.max(Math.abs(x[0]), Math.abs(y[0])) >= stepsPerCount();
  }

  /**
   * Writes the next packet. What does not fit stays for a later one, as some drivers take a packet
   * with an overflow bit for noise. Each gets the same share of both axes, to keep a line straight.
   */
  void report(boolean scaled, MouseOutbox out) {
    int room = scaled ? PacketFormat.MAX_COUNT / 2 : PacketFormat.MAX_COUNT;
    int longest = Math.max(room, Math.max(Math.abs(x[0]), Math.abs(y[0])) / stepsPerCount());
    int countsX = x[0] / stepsPerCount() * room / longest;
    int countsY = y[0] / stepsPerCount() * room / longest;
    int notches = Ints.constrainToRange(wheel[0], MIN_WHEEL, MAX_WHEEL);
    x[0] -= countsX * stepsPerCount();
    y[0] -= countsY * stepsPerCount();
    wheel[0] -= notches;
    changeInPacket = !changes.isEmpty() && longest == room;
    settings.format.write(
        changes.isEmpty() ? held : changeInPacket ? changes.peek() : heldBefore,
        scaled ? scale(countsX) : countsX,
        scaled ? scale(countsY) : countsY,
        notches,
        out);
  }

  /** The packet has gone whole. Until then its change of buttons is kept. */
  void delivered() {
    if (changeInPacket) {
      changeInPacket = false;
      heldBefore = changes.peek();
      changes.removeFirst();
      mergeFirstTwo(x, MAX_TRAVEL);
      mergeFirstTwo(y, MAX_TRAVEL);
      mergeFirstTwo(wheel, MAX_NOTCHES);
    }
  }

  void abandonPacket() {
    changeInPacket = false;
  }

  void forgetMotion() {
    Arrays.fill(x, 0);
    Arrays.fill(y, 0);
    Arrays.fill(wheel, 0);
  }

  void forgetAll() {
    forgetMotion();
    abandonPacket();
    changes.clear();
  }

  private int stepsPerCount() {
    return 1 << (MouseSettings.MAX_RESOLUTION - settings.resolution);
  }

  private static int scale(int counts) {
    int size = Math.abs(counts);
    return size < SCALED.length ? Integer.signum(counts) * SCALED[size] : 2 * counts;
  }

  private static int sum(int total, long more, int limit) {
    return (int) Longs.constrainToRange(total + more, -limit, limit);
  }

  private static void mergeFirstTwo(int[] axis, int limit) {
    axis[1] = sum(axis[1], axis[0], limit);
    System.arraycopy(axis, 1, axis, 0, MAX_CHANGES);
    axis[MAX_CHANGES] = 0;
  }

  @Override
  public void transfer(State state) {
    state.part("changes", changes);
    state.array("x", x, -MAX_TRAVEL, MAX_TRAVEL);
    state.array("y", y, -MAX_TRAVEL, MAX_TRAVEL);
    state.array("wheel", wheel, -MAX_NOTCHES, MAX_NOTCHES);
    held = state.octet("held", held);
    heldBefore = state.octet("heldBefore", heldBefore);
    changeInPacket = state.flag("changeInPacket", changeInPacket);
    state.require(!changeInPacket || !changes.isEmpty(), "changeInPacket");
  }
}
