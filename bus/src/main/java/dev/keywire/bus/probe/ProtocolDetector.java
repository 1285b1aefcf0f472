package dev.keywire.bus.probe;

import java.util.List;

/** Decodes the lines in both protocols at once, to see which makes more sense of them. */
public final class ProtocolDetector {
  private final Trial at = new Trial(Protocol.AT);
  private final Trial xt = new Trial(Protocol.XT);

  private static final class Trial {
    final FrameDecoder decoder;
    long sound;
    long unsound;
    long whole;
    long apart;
    long digest;

    Trial(Protocol protocol) {
      decoder = new FrameDecoder(protocol, this::count);
    }

    private void count(Frame frame) {
      whole += frame.hasValue() ? 1 : 0;
      if (frame.isSound()) {
        sound++;
        apart += followsPause(frame.pulses()) ? 1 : 0;
        digest = 257 * digest + frame.value() + 1;
      } else {
        unsound++;
      }
    }

    private static boolean followsPause(List<Pulse> pulses) {
      Pulse first = pulses.get(0);
      Pulse third = pulses.get(2);
      return first.leadIn().lastFall() == Pulse.NONE
          || first.highBefore() > 1.2 * third.highBefore()
          || first.fall() - first.leadIn().lastFall() > 1.2 * (third.fall() - pulses.get(1).fall());
    }
  }

  /** As {@link FrameDecoder#levels}. */
  public void levels(long time, int levels) {
    at.decoder.levels(time, levels);
    xt.decoder.levels(time, levels);
  }

  /** As {@link FrameDecoder#finish}. */
  public void finish(long time) {
    at.decoder.finish(time);
    xt.decoder.finish(time);
  }

  /**
   * The likelier protocol so far. AT frames carry checks that XT frames seldom pass, whereas the
   * start of an AT frame often passes for an XT one, so AT gets the benefit of the doubt.
   */
  public Protocol protocol() {
    return xt.apart > 2 * at.sound && xt.apart >= xt.unsound ? Protocol.XT : Protocol.AT;
  }

  /** How many frames came out intact in the likelier protocol. */
  public long soundFrames() {
    return likelier().sound;
  }

  /** How many did not. */
  public long unsoundFrames() {
    return likelier().unsound;
  }

  /** How many had all their bits, intact or not. */
  public long wholeFrames() {
    return likelier().whole;
  }

  /**
   * How many intact ones followed a pause. A clock that never rests can make the others of
   * anything.
   */
  public long framesApart() {
    return likelier().apart;
  }

  /** A hash of the intact bytes. */
  public long digest() {
    return likelier().digest;
  }

  private Trial likelier() {
    return protocol() == Protocol.AT ? at : xt;
  }
}
