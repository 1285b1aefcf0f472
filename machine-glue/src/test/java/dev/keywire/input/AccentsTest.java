package dev.keywire.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.Layout;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The JDK's Normalizer is the judge. */
class AccentsTest {
  /** Every character that has another form, and every Latin-1 one with each combining mark. */
  private static final List<String> TEXTS =
      Stream.concat(
              IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                  .mapToObj(Character::toString)
                  .filter(text -> !Normalizer.isNormalized(text, Normalizer.Form.NFD)),
              IntStream.range(0, 0x100 * 0x70)
                  .mapToObj(i -> Character.toString(i % 0x100) + (char) (0x300 + i / 0x100)))
          .toList();

  @ParameterizedTest
  @EnumSource
  void aTextTypesWhatItsNormalFormDoes(Layout layout) {
    KeyMap map = KeyMap.of(layout);

    assertThat(TEXTS)
        .filteredOn(
            text ->
                !strokes(map, Accents.compose(text))
                    .equals(strokes(map, Normalizer.normalize(text, Normalizer.Form.NFC))))
        .isEmpty();
  }

  @Test
  void latin1AndNothingElseIsSplit() {
    for (int character = 0; character < 0x2000; character++) {
      String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);

      assertThat(Accents.split(character))
          .isEqualTo(character <= 0xFF && parts.length() == 2 ? parts : "");
    }
  }

  private static Optional<List<List<Stroke>>> strokes(KeyMap map, String text) {
    List<List<Stroke>> strokes = text.codePoints().mapToObj(map::strokesFor).toList();
    return strokes.contains(List.of()) ? Optional.empty() : Optional.of(strokes);
  }
}
