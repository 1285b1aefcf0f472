package dev.keywire.bus.probe;

import static dev.keywire.bus.AtFrame.BITS;
import static dev.keywire.bus.FrameFormat.AT;
import static dev.keywire.bus.probe.Direction.TO_DEVICE;
import static dev.keywire.bus.probe.Direction.TO_HOST;

import dev.keywire.bus.AtFrame;
import dev.keywire.bus.Nanos;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds AT frames. One is the host's if data was already low when the clock was let go. */
final class AtFramer extends Framer {
  private static final long SHORTEST_REQUEST = Nanos.micros(60);
  private static final int STOP_BIT = 1 << (BITS - 1);

  AtFramer(FrameListener listener, long captureStart) {
    super(listener, captureStart);
  }

  @Override
  int takeFrame() {
    Direction direction = direction();
    boolean whole = pulses.size() >= BITS;
    int count = runLength(BITS, 0, whole && faults(direction, BITS).isEmpty());
    Pulse first = pulses.get(0);
    if (direction == TO_HOST && first.dataAtFall() && !lacksOnlyStartBit(count)) {
      // Nothing starts with data high: this is an inhibit, or what is left of a frame.
      boolean cut = isAtStart() && (count > 1 || first.dataAtRise());
      return cut ? reportFragment(direction, AT, count) : 1;
    }
    if (count == 1 && !isAtStart()) {
      return takeLonePulse(direction);
    }
    if (count < BITS) {
      return reportFragment(direction, AT, count);
    }
    if (isAtStart() && first.leadIn().lastChange() == Pulse.NONE && endsOutOfStep()) {
      return reportFragment(direction, AT, BITS - 1);
    }
    boolean glitched = hasExtraPulse(BITS);
    while (direction == TO_DEVICE && awaitsAcknowledge(count) && continuesAfter(count)) {
      count++;
    }
    Set<FrameError> faults = faults(direction, count);
    if (glitched) {
      faults.add(FrameError.GLITCH);
    }
    return report(direction, AT, count, AtFrame.value(word(direction, AT, BITS)), faults);
  }

  private Direction direction() {
    Pulse first = pulses.get(0);
    if (!first.leadIn().dataHeldLow()) {
      return TO_HOST;
    }
    if (first.leadIn().lastFall() != Pulse.NONE) {
      return TO_DEVICE;
    }
    if (first.highBefore() == 0 && isHold(0)) {
      return TO_HOST;
    }
    // The capture began with data low. Only a host changes data while the clock is low.
    int votes = 0;
    for (int i = 1; i < Math.min(BITS - 1, pulses.size()); i++) {
      Pulse before = pulses.get(i - 1);
      votes += before.leadIn().data() != before.dataAtRise() ? 1 : 0;
      votes -= before.dataAtRise() != pulses.get(i).dataAtFall() ? 1 : 0;
    }
    return votes > 0 ? TO_DEVICE : TO_HOST;
  }

  /** Ten pulses and a hold by the host can pass for a frame, but seldom keep its rhythm. */
  private boolean endsOutOfStep() {
    long usual = usualHigh(BITS);
    return isHold(BITS - 1) && Math.abs(pulses.get(BITS - 1).highBefore() - usual) > usual * 0.4;
  }

  private boolean lacksOnlyStartBit(int count) {
    return count == BITS
        && !isAtStart()
        && !continuesAfter(BITS)
        && pulses.get(0).dataAtRise()
        && word(TO_HOST, AT, BITS) != (1 << BITS) - 1
        && AtFrame.hasOddParity(word(TO_HOST, AT, BITS));
  }

  private int takeLonePulse(Direction direction) {
    Pulse pulse = pulses.get(0);
    if (direction == TO_DEVICE && isHold(0) && pulse.highBefore() > PulseMeter.REST) {
      reportUnanswered(pulse.leadIn().lastRise(), pulse.fall());
      return 1;
    }
    // A hold that ends with data low is a request to send, whichever line fell first.
    boolean request = direction == TO_HOST && isHold(0) && !pulse.dataAtRise();
    boolean fallSeen = pulse.highBefore() > 0;
    return request || !fallSeen ? 1 : reportFragment(direction, AT, 1);
  }

  /** A device that finds no stop bit keeps clocking until it does, and acknowledges then. */
  private boolean awaitsAcknowledge(int count) {
    Pulse last = pulses.get(count - 1);
    return !pulses.get(count - 2).dataAtRise() || (last.dataAtFall() && last.dataAtRise());
  }

  private Set<FrameError> faults(Direction direction, int count) {
    Set<FrameError> faults = EnumSet.noneOf(FrameError.class);
    int word = word(direction, AT, BITS);
    Pulse last = pulses.get(count - 1);
    if ((word & 1) != 0) {
      faults.add(FrameError.START_BIT);
    }
    if (!AtFrame.hasOddParity(word)) {
      faults.add(FrameError.PARITY);
    }
    // After the tenth clock a host may take the line before the stop bit is on it.
    boolean stopBitCameLate = direction == TO_HOST && isHold(count - 1) && last.dataAtRise();
    if ((word & STOP_BIT) == 0 && !stopBitCameLate) {
      faults.add(FrameError.STOP_BIT);
    }
    if (direction == TO_DEVICE && last.dataAtFall() && last.dataAtRise()) {
      faults.add(FrameError.NO_ACKNOWLEDGE);
    }
    return faults;
  }

  @Override
  void dataLetGo(long clockFall, long clockRise, long time) {
    if (clockRise - clockFall >= SHORTEST_REQUEST) {
      reportUnanswered(clockRise, time);
    }
  }

  private void reportUnanswered(long start, long end) {
    listener.frame(
        new Frame(
            TO_DEVICE, AT, start, end, Frame.NO_VALUE, Set.of(FrameError.UNANSWERED), List.of()));
  }
}
