package dev.keywire.peripherals.mouse;

import com.google.common.primitives.Ints;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.peripherals.MouseModel;

/** What a driver can set in a mouse, the knocks that unlock its extras included. */
final class MouseSettings implements Stateful {
  static final int MAX_RESOLUTION = 3;

  private static final int[] RATES = {10, 20, 40, 60, 80, 100, 200};
  private static final int DEFAULT_RATE = 100;
  private static final int DEFAULT_RESOLUTION = 2;

  // A knock is three rates in a row, a byte each.
  private static final int WHEEL_KNOCK = 0xC8_64_50;
  private static final int FIVE_BUTTON_KNOCK = 0xC8_C8_50;
  private static final int KNOCK_MASK = 0xFF_FF_FF;

  PacketFormat format = PacketFormat.STANDARD;
  boolean remote;
  boolean reporting;
  boolean scaled;

  /** There are 2 to this power counts in a millimetre. */
  int resolution = DEFAULT_RESOLUTION;

  private final MouseModel model;
  private int rate = DEFAULT_RATE;
  private int recentRates;

  MouseSettings(MouseModel model) {
    this.model = model;
  }

  static boolean isRate(int value) {
    return Ints.contains(RATES, value);
  }

  void setDefaults() {
    remote = false;
    reporting = false;
    scaled = false;
    resolution = DEFAULT_RESOLUTION;
    rate = DEFAULT_RATE;
  }

  void reset() {
    setDefaults();
    breakKnock();
    format = PacketFormat.STANDARD;
  }

  /** Samples a second. */
  int rate() {
    return rate;
  }

  void setRate(int rate) {
    this.rate = rate;
    recentRates = (recentRates << 8 | rate) & KNOCK_MASK;
    if (recentRates == WHEEL_KNOCK && model != MouseModel.STANDARD) {
      format = PacketFormat.WHEEL;
    } else if (recentRates == FIVE_BUTTON_KNOCK
        && model == MouseModel.FIVE_BUTTON
        && format == PacketFormat.WHEEL) {
      format = PacketFormat.FIVE_BUTTON;
    }
  }

  void breakKnock() {
    recentRates = 0;
  }

  /** The first byte of the status, in which the buttons are ordered unlike in a packet. */
  int flags(int buttons) {
    int left = buttons & 1;
    int rightAndMiddle = buttons >> 1 & 3;
    return (remote ? 0x40 : 0)
        | (reporting ? 0x20 : 0)
        | (scaled ? 0x10 : 0)
        | left << 2
        | rightAndMiddle;
  }

  @Override
  public void transfer(State state) {
    format = state.choice("format", format);
    remote = state.flag("remote", remote);
    reporting = state.flag("reporting", reporting);
    scaled = state.flag("scaled", scaled);
    resolution = state.integer("resolution", resolution, 0, MAX_RESOLUTION);
    rate = state.octet("rate", rate);
    state.require(isRate(rate), "rate");
    recentRates = state.integer("recentRates", recentRates, 0, KNOCK_MASK);
  }
}
