package dev.keywire.keyboard.device;

import static dev.keywire.bus.Nanos.micros;
import static dev.keywire.bus.Nanos.millis;

import dev.keywire.bus.FrameFormat;
import dev.keywire.bus.LinkTiming;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.keyboard.device.KeyBuffer.Overrun;
import dev.keywire.keyboard.device.Outbox.Repeats;
import dev.keywire.keyboard.device.Sequences.Style;

/**
 * The figures and habits that set one model apart. Times are in nanoseconds. docs/keyboards.md says
 * which of them come from a document and which were chosen within its limits.
 */
record Profile(
    Start start,
    Scan scan,
    Wire wire,
    Pace pace,
    Typematic.Rate defaultRate,
    Style style,
    Overrun overrun,
    Repeats repeats) {

  /**
   * Coming to life.
   *
   * @param terse whether it is the 83-key board, which has no lights, does not test itself at
   *     power-on, and carries on without a word after a failure
   */
  record Start(long powerOnReset, long selfTest, boolean terse) {
    static final Start SHORT = new Start(millis(1), millis(4), false);

    boolean hasLights() {
      return !terse;
    }

    Start shortened() {
      return new Start(SHORT.powerOnReset, SHORT.selfTest, terse);
    }
  }

  /**
   * Reading the keys.
   *
   * @param debounceScans how many scans in a row must agree on a change
   */
  record Scan(long period, int debounceScans) {}

  /**
   * Working the lines.
   *
   * @param xtResetTime how long an XT must hold the clock low
   */
  record Wire(LinkTiming atTiming, FrameFormat xtFormat, long xtResetTime) {}

  /**
   * The pauses between frames.
   *
   * @param beforeReply from the end of a command's frame
   * @param withinReply between the bytes of one reply
   * @param afterByte before a scan code
   * @param bytesPerScan how many may leave in one scan period
   */
  record Pace(long beforeReply, long withinReply, long afterByte, int bytesPerScan) {}

  static final int UNLIMITED = Integer.MAX_VALUE;

  private static final long XT_SCAN = millis(15);
  private static final Scan TYPICAL_SCAN = new Scan(millis(4), 2);
  private static final Wire TYPICAL_WIRE =
      new Wire(LinkTiming.TYPICAL, FrameFormat.XT_CLONE, millis(10));
  private static final Pace TYPICAL_PACE =
      new Pace(micros(700), micros(300), micros(1100), UNLIMITED);

  /** Zilog's firmware does all its talking from a timer interrupt with this period. */
  private static final long ZILOG_POLL = micros(250);

  static Profile of(KeyboardModel model) {
    return switch (model) {
      case MODEL_M ->
          new Profile(
              new Start(millis(200), millis(320), false),
              TYPICAL_SCAN,
              TYPICAL_WIRE,
              TYPICAL_PACE,
              Typematic.Rate.decode(0x2B),
              Style.ENHANCED,
              Overrun.SEVENTEENTH_BYTE,
              Repeats.WHEN_HOST_IS_READY);
      case MODEL_F_XT ->
          new Profile(
              new Start(0, millis(30), true),
              new Scan(XT_SCAN, 1),
              new Wire(LinkTiming.TYPICAL, FrameFormat.XT_IBM, millis(8)),
              new Pace(0, 0, micros(1100), 2),
              new Typematic.Rate(38 * XT_SCAN, 6 * XT_SCAN),
              Style.ORIGINAL,
              Overrun.SEVENTEENTH_BYTE,
              Repeats.ALWAYS);
      case MODEL_F_AT ->
          new Profile(
              new Start(millis(200), millis(360), false),
              // Four of its 16 rows are read at each tick of the repeat timer.
              new Scan(4 * Typematic.TICK, 1),
              TYPICAL_WIRE,
              new Pace(micros(100), 0, micros(1100), UNLIMITED),
              Typematic.Rate.decode(0x2C),
              Style.ORIGINAL,
              Overrun.SEVENTEENTH_EVENT,
              Repeats.WHEN_BUFFER_IS_EMPTY);
      case ZILOG_Z8602 ->
          new Profile(
              new Start(millis(200), millis(320), false),
              new Scan(Typematic.TICK, 2),
              new Wire(
                  new LinkTiming(micros(40), micros(20), micros(20), ZILOG_POLL),
                  FrameFormat.XT_CLONE,
                  millis(10)),
              new Pace(0, 0, 0, UNLIMITED),
              Typematic.Rate.decode(0x2B),
              Style.FIXED_PAIRS,
              Overrun.SEVENTEENTH_BYTE,
              Repeats.ALWAYS);
      case ELAN_EM83053 ->
          new Profile(
              new Start(millis(200), millis(400), false),
              TYPICAL_SCAN,
              TYPICAL_WIRE,
              TYPICAL_PACE,
              Typematic.Rate.decode(0x2B),
              Style.ENHANCED,
              Overrun.REPLACES_LAST_BYTE,
              Repeats.WHEN_HOST_IS_READY);
      case NATIONAL_COP8 ->
          new Profile(
              new Start(millis(200), millis(320), false),
              new Scan(millis(8), 1),
              TYPICAL_WIRE,
              TYPICAL_PACE,
              Typematic.Rate.decode(0x2C),
              Style.ENHANCED,
              Overrun.WAITS_FOR_ROOM,
              Repeats.WHEN_HOST_IS_READY);
      case GENERIC ->
          new Profile(
              Start.SHORT,
              new Scan(micros(500), 1),
              TYPICAL_WIRE,
              TYPICAL_PACE,
              Typematic.Rate.decode(0x2B),
              Style.ENHANCED,
              Overrun.AFTER_A_LONG_QUEUE,
              Repeats.WHEN_HOST_IS_READY);
    };
  }
}
