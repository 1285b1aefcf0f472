package dev.keywire.script.compare;

import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import dev.keywire.bus.Nanos;
import dev.keywire.keyboard.Key;
import dev.keywire.z88.Z88;
import java.util.ArrayList;
import java.util.List;

/** The Z88's part in the tour. It has no scan codes, so its scanning routine gives the answers. */
final class Z88Answers implements Z88Listener {
  static final String NAME = "z88";

  private static final long BETWEEN_PRESSES = Nanos.millis(50);

  private final Z88 z88 = Z88.builder().scanRoutine().listener(this).build();
  private final List<String> taken = new ArrayList<>();
  private long lastTaken;

  private Z88Answers() {}

  /** The keys that are taken when these go down one after another. */
  static String keys(List<Key> keys) {
    Z88Answers answers = new Z88Answers();
    for (Key key : keys) {
      answers.pause();
      answers.z88.keyDown(key);
    }
    answers.pause();
    return String.join(" ", answers.taken);
  }

  static String latency(Key key) {
    return Latency.range(
        delay -> {
          Z88Answers answers = new Z88Answers();
          answers.z88.advanceTo(delay);
          answers.z88.keyDown(key);
          answers.pause();
          return answers.lastTaken - delay;
        });
  }

  private void pause() {
    z88.advanceTo(z88.now() + BETWEEN_PRESSES);
  }

  @Override
  public void keystroke(Z88Key key, char character) {
    taken.add(Findings.legend(key.pcKeys().get(0)));
    lastTaken = z88.now();
  }
}
