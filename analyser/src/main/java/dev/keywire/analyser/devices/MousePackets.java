package dev.keywire.analyser.devices;

import java.util.ArrayList;
import java.util.List;

/**
 * Keeps step with a mouse's packets, which have little to mark their start or their length. It
 * counts on until a byte cannot be what the count says, and then takes the reading that fits the
 * most of the latest bytes.
 */
final class MousePackets {
  /** The fields of a packet, in order. */
  enum Field {
    HEADER,
    X,
    Y,
    WHEEL
  }

  /** Stands for a byte that could not be read. It fits anywhere. */
  static final int LOST = -1;

  private static final List<Field> FIELDS = List.of(Field.values());
  private static final int PLAIN = 3;
  private static final int WITH_WHEEL = 4;
  private static final int KEPT = 3 * WITH_WHEEL;
  private static final int ALWAYS_SET = 0x08;
  private static final int OVERFLOW = 0xC0;

  private record Seen(int value, boolean afterPause) {}

  /** The newest first. */
  private final List<Seen> latest = new ArrayList<>();

  private int length = PLAIN;
  private boolean lengthIsStated;

  /** The place in its packet of the newest byte, or -1 if it has none. */
  private int place = -1;

  private boolean paused;
  private boolean mayRestart;

  void copyFrom(MousePackets other) {
    latest.addAll(other.latest);
    length = other.length;
    lengthIsStated = other.lengthIsStated;
    place = other.place;
    paused = other.paused;
    mayRestart = other.mayRestart;
  }

  /** The mouse has given its ID. */
  void stateLength(boolean withWheel) {
    length = withWheel ? WITH_WHEEL : PLAIN;
    lengthIsStated = true;
  }

  /** The length may have changed since the mouse gave its ID. */
  void doubtLength() {
    lengthIsStated = false;
  }

  /** What has come so far says nothing of what follows. */
  void forget() {
    latest.clear();
    place = -1;
  }

  /** The mouse has been silent for longer than it is within a packet. */
  void pause() {
    paused = true;
  }

  /** The host has cut a byte off. Some mice send that byte again, and some the whole packet. */
  void abort() {
    mayRestart = true;
  }

  /** Whether the newest byte is the only one since {@link #forget}. */
  boolean hasJustBegun() {
    return latest.size() == 1;
  }

  /** The first byte of the newest byte's packet, or {@link #LOST}. */
  int header() {
    return latest.get(place).value;
  }

  /** Returns the byte's field. One that has no place is a header that is not {@link #isHeader}. */
  Field take(int value) {
    boolean restarts = mayRestart && place >= 0 && value == header();
    latest.add(0, new Seen(value, paused));
    if (latest.size() > KEPT) {
      latest.remove(KEPT);
    }
    place = restarts ? 0 : (place + 1) % length;
    boolean doubtful = !isHeader(value) || (!lengthIsStated && overflows(value));
    if (place == 0 ? doubtful : paused) {
      findStep();
    }
    paused = false;
    mayRestart = false;
    return FIELDS.get(Math.max(0, place));
  }

  static boolean isHeader(int value) {
    return (value & ALWAYS_SET) != 0;
  }

  private static boolean overflows(int header) {
    return header != LOST && (header & OVERFLOW) != 0;
  }

  private void findStep() {
    int believed = length;
    int best = 0;
    place = isHeader(latest.get(0).value) ? 0 : -1;
    for (int tried = PLAIN; tried <= WITH_WHEEL; tried++) {
      for (int at = 0; at < tried; at++) {
        // One packet is not enough to contradict the mouse's own word.
        int fit = bytesThatFit(tried, at) - (lengthIsStated && tried != believed ? WITH_WHEEL : 0);
        if (fit > best || (fit == best && fit > 0 && lengthIsStated && tried == believed)) {
          best = fit;
          length = tried;
          place = at;
        }
      }
    }
    lengthIsStated &= length == believed;
  }

  /** How far back the packets are likely ones, if the newest byte has this place in its own. */
  private int bytesThatFit(int packetLength, int newestPlace) {
    int fitting = 0;
    for (int age = 0; age < latest.size(); age++) {
      Seen seen = latest.get(age);
      int at = (newestPlace + KEPT - age) % packetLength;
      if (at == 0 ? !isHeader(seen.value) || overflows(seen.value) : seen.afterPause) {
        break;
      }
      if (at == WITH_WHEEL - 1 && !isWheel(seen.value)) {
        break;
      }
      fitting = at == 0 ? age + 1 : fitting;
    }
    return fitting;
  }

  /** A few notches either way, or a five-button mouse's six bits. */
  private static boolean isWheel(int value) {
    return value < 0x40 || value >= 0xF8;
  }
}
