package dev.keywire.analyser.capture;

import dev.keywire.bus.UserText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One way to read a capture.
 *
 * @param stretch what its times are multiplied by
 * @param thresholds those that are not TTL's, by channel
 */
record Reading(ChannelPair pair, double stretch, Map<Integer, Thresholds> thresholds) {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  /** Tells how it departs from the file's word. */
  List<String> notes(List<String> channels) {
    List<String> notes = new ArrayList<>();
    for (int channel : pair.selection()) {
      Thresholds own = thresholds.get(channel);
      if (own != null) {
        notes.add(
            "by its own swing, %s goes low at %s V and high at %s V"
                .formatted(
                    UserText.quote(channels.get(channel)), brief(own.low()), brief(own.high())));
      }
    }
    if (stretch > 1) {
      notes.add(
          "the clock is too fast for a keyboard's, so times are multiplied by " + brief(stretch));
    } else if (stretch < 1) {
      notes.add(
          "the clock is too slow for a keyboard's, so times are divided by " + brief(1 / stretch));
    }
    return notes;
  }

  private static String brief(double number) {
    return new BigDecimal(number, THREE_DIGITS).stripTrailingZeros().toPlainString();
  }
}
