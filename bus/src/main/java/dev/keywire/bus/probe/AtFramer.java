package dev.keywire.bus.probe;

import static dev.keywire.bus.AtFrame.BITS;
import static dev.keywire.bus.FrameFormat.AT;
import static dev.keywire.bus.probe.Direction.TO_DEVICE;
import static dev.keywire.bus.probe.Direction.TO_HOST;

import dev.keywire.bus.AtFrame;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds AT frames, and tells whose they are. */
final class AtFramer extends Framer {
  private static final int STOP_BIT = 1 << (BITS - 1);

  private @Nullable Pulse lastAcknowledge;

  AtFramer(FrameListener listener, long captureStart) {
    super(listener, captureStart);
  }

  @Override
  int takeFrame() {
    if (cutsInOnAcknowledge()) {
      return 1;
    }
    Direction direction = direction();
    int count = runLength(BITS, 0, checksOut(direction));
    Pulse first = pulses.get(0);
    if (direction == TO_HOST && first.dataAtFall() && !lacksOnlyStartBit(count)) {
      // Nothing starts with data high: this is an inhibit, or what is left of a frame.
      boolean cut = isAtStart() && !runsFree(count) && (count > 1 || first.dataAtRise());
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
    lastAcknowledge = direction == TO_DEVICE ? pulses.get(count - 1) : null;
    return report(direction, AT, count, AtFrame.value(word(direction, AT, BITS)), faults);
  }

  /** Whether the clock runs on for longer than any frame's, as a test bench's may. */
  private boolean runsFree(int count) {
    return count == BITS && continuesAfter(BITS);
  }

  /** Whether the first pulse is a hold that began before the device had let data go. */
  private boolean cutsInOnAcknowledge() {
    Pulse.LeadIn leadIn = pulses.get(0).leadIn();
    return lastAcknowledge != null
        && leadIn.lastFall() == lastAcknowledge.fall()
        && leadIn.dataHeldLow()
        && lastAcknowledge.low() < PulseMeter.SHORTEST_REQUEST + PulseMeter.COARSEST_SAMPLE;
  }

  /** A request to send is easily missed or imagined, so a whole frame has the last word. */
  private Direction direction() {
    Direction announced = followsRequest() ? TO_DEVICE : TO_HOST;
    Direction other = announced == TO_HOST ? TO_DEVICE : TO_HOST;
    if (pulses.size() < BITS || isAtStart() || runLength(BITS, 0, checksOut(other)) < BITS) {
      return announced;
    }
    if (continuesFromBefore(BITS) && (checksOut(TO_HOST) || !checksOut(TO_DEVICE))) {
      // A test bench may never stop its clock, and then changes data in either half.
      return TO_HOST;
    }
    if (other == TO_DEVICE && pulses.get(0).leadIn().data()) {
      // This may be the request itself: a short one keeps the rhythm of the frame that it asks for.
      return announced;
    }
    int votes = other == TO_DEVICE ? votesForHost() : -votesForHost();
    boolean endsAsOther = checksOut(other) || isAcknowledge(BITS - 1) == (other == TO_DEVICE);
    boolean overruled =
        votes == 0 ? checksOut(other) && !checksOut(announced) : votes > 0 && endsAsOther;
    return overruled ? other : announced;
  }

  private boolean isAcknowledge(int index) {
    return !(pulses.get(index).dataAtFall() && pulses.get(index).dataAtRise());
  }

  private boolean followsRequest() {
    Pulse first = pulses.get(0);
    if (!first.leadIn().dataHeldLow() || first.leadIn().lastFall() != Pulse.NONE) {
      return first.leadIn().dataHeldLow();
    }
    // The capture began with data low.
    return !(first.highBefore() == 0 && isHold(0)) && votesForHost() > 0;
  }

  /** A host changes data while the clock is low, and a device while it is high. */
  private int votesForHost() {
    int votes = 0;
    for (int i = 1; i < Math.min(BITS - 1, pulses.size()); i++) {
      Pulse before = pulses.get(i - 1);
      votes += before.dataAtFall() != before.dataAtRise() ? 1 : 0;
      votes -= before.dataAtRise() != pulses.get(i).leadIn().data() ? 1 : 0;
    }
    return votes;
  }

  private boolean checksOut(Direction direction) {
    return pulses.size() >= BITS && faults(direction, BITS).isEmpty();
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
        && !pulses.get(1).leadIn().dataHeldLow()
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
    return !pulses.get(count - 2).dataAtRise() || !isAcknowledge(count - 1);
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
    boolean stopBitCameLate =
        direction == TO_HOST
            && isHold(count - 1)
            && !pulses.get(count - 2).dataAtRise()
            && last.dataAtRise();
    if ((word & STOP_BIT) == 0 && !stopBitCameLate) {
      faults.add(FrameError.STOP_BIT);
    }
    if (direction == TO_DEVICE && !isAcknowledge(count - 1)) {
      faults.add(FrameError.NO_ACKNOWLEDGE);
    }
    return faults;
  }

  @Override
  void dataLetGo(long clockFall, long clockRise, long time) {
    if (clockRise - clockFall >= PulseMeter.SHORTEST_REQUEST) {
      reportUnanswered(clockRise, time);
    }
  }

  private void reportUnanswered(long start, long end) {
    listener.frame(
        new Frame(
            TO_DEVICE, AT, start, end, Frame.NO_VALUE, Set.of(FrameError.UNANSWERED), List.of()));
  }
}
