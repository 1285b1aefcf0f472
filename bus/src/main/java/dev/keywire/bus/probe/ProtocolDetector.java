package dev.keywire.bus.probe;

/** Decodes the lines in both protocols at once, to see which makes more sense of them. */
public final class ProtocolDetector {
  private final Trial at = new Trial(Protocol.AT);
  private final Trial xt = new Trial(Protocol.XT);

  private static final class Trial {
    final FrameDecoder decoder;
    long sound;
    long unsound;

    Trial(Protocol protocol) {
      decoder = new FrameDecoder(protocol, this::count);
    }

    private void count(Frame frame) {
      if (frame.isSound()) {
        sound++;
      } else {
        unsound++;
      }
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
    return xt.sound > 2 * at.sound && xt.sound >= xt.unsound ? Protocol.XT : Protocol.AT;
  }

  /** How many frames came out intact in the likelier protocol. */
  public long soundFrames() {
    return likelier().sound;
  }

  /** How many did not. */
  public long unsoundFrames() {
    return likelier().unsound;
  }

  private Trial likelier() {
    return protocol() == Protocol.AT ? at : xt;
  }
}
