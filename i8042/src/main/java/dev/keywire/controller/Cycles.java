package dev.keywire.controller;

import dev.keywire.bus.HostLinkTiming;

/**
 * How long a firmware takes, and waits, in machine cycles.
 *
 * <p>Counted from the listings of IBM's 1503033 (AT) and 72X8455 (PS/2), not measured. The crystal
 * is taken to be 8 MHz, which is unconfirmed.
 *
 * @param takeInput from a write until IBF clears
 * @param takeInputListening the same, if a device was free to send
 * @param reply from IBF clearing until a simple reply
 * @param wireTest from IBF clearing until the result of a wire test
 * @param selfTest from AA until 55
 * @param requestHold from pulling data low until letting the clock go
 * @param deliver from the inhibit after a frame until OBF
 * @param release from a read of port 0x60 until the clock is let go
 * @param bitLimit the longest that a device may take over one bit from the host
 * @param replyLimit the longest that a device may take to answer
 * @param frameLimit the longest that a frame to the host may take
 */
record Cycles(
    int takeInput,
    int takeInputListening,
    int reply,
    int wireTest,
    int selfTest,
    int requestHold,
    int deliver,
    int release,
    int bitLimit,
    int replyLimit,
    int frameLimit) {

  static final Cycles AT = new Cycles(12, 52, 33, 61, 127_000, 55, 86, 22, 160, 13_900, 1_024);
  static final Cycles PS2 = new Cycles(7, 20, 35, 86, 126_000, 13, 45, 17, 256, 25_400, 1_600);

  static final int START_LIMIT = 8_192;
  static final int RETRY_LIMIT = 95_000;

  /** Under a millisecond, yet still long after IBF has cleared, which BIOSes rely on. */
  private static final int FAST_SELF_TEST = 500;

  /** Fifteen periods of the crystal. */
  private static final long NANOS_PER_CYCLE = 1_875;

  static long toNanos(int cycles) {
    return cycles * NANOS_PER_CYCLE;
  }

  Cycles withFastSelfTest() {
    return new Cycles(
        takeInput,
        takeInputListening,
        reply,
        wireTest,
        FAST_SELF_TEST,
        requestHold,
        deliver,
        release,
        bitLimit,
        replyLimit,
        frameLimit);
  }

  HostLinkTiming linkTiming() {
    return new HostLinkTiming(
        toNanos(requestHold), toNanos(START_LIMIT), toNanos(bitLimit), toNanos(frameLimit));
  }
}
