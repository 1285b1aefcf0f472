package dev.keywire.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class StrokesTest {
  @Test
  void everyKeyKindAndLengthOfPauseComesBack() {
    List<Stroke> given = new ArrayList<>();
    for (Key key : Key.values()) {
      given.add(new Stroke(Stroke.Kind.CASED, List.of(Key.SHIFT_LEFT, key), 0));
    }
    for (long pause : new long[] {0, 1, 0x80, 0xFF, 0x100, 1L << 32, Durations.LIMIT}) {
      given.add(Stroke.pause(pause));
      for (Stroke.Kind kind : Stroke.Kind.values()) {
        given.add(new Stroke(kind, Collections.nCopies(16, Key.ENTER), pause));
      }
    }
    Strokes.Builder builder = new Strokes.Builder();
    given.forEach(builder::add);
    Strokes twice = builder.build().followedBy(builder.build());
    given.addAll(List.copyOf(given));
    assertThat(twice).containsExactlyElementsOf(given);
    assertThat(twice.size()).isEqualTo(given.size());
  }
}
