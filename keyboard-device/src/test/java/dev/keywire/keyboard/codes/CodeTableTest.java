package dev.keywire.keyboard.codes;

import static dev.keywire.keyboard.codes.ScanCodeSet.SET_1;
import static dev.keywire.keyboard.codes.ScanCodes.NO_CODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.Key;
import org.junit.jupiter.api.Test;

class CodeTableTest {
  private final CodeTable own =
      new CodeTable.Builder()
          .rowsOf(CodeTable.XT, Key.BACKQUOTE)
          .row(Key.ARROW_UP, 0x29, NO_CODE, NO_CODE, KeyType.MAKE)
          .row(Key.NUMPAD_DECIMAL, 0x56, NO_CODE, NO_CODE, KeyType.MAKE)
          .build();

  @Test
  void aTableCanDropAddAndRecodeKeysWithoutChangingItsBase() {
    assertThat(own.has(Key.BACKQUOTE)).isFalse();
    assertThat(own.of(Key.ARROW_UP).set1()).isEqualTo(0x29);
    assertThat(own.of(Key.NUMPAD_DECIMAL).set1()).isEqualTo(0x56);
    assertThat(own.keyOf(SET_1, 0x53)).isNull();
    assertThat(CodeTable.XT.keyOf(SET_1, 0x53)).isEqualTo(Key.NUMPAD_DECIMAL);
  }

  @Test
  void itsOwnRowsComeAheadOfThoseThatFollow() {
    CodeTable filled = new CodeTable.Builder().rowsOf(own).rowsOf(CodeTable.MULTIMEDIA).build();
    assertThat(filled.has(Key.BACKQUOTE)).isTrue();
    assertThat(filled.keyOf(SET_1, 0x29)).isEqualTo(Key.ARROW_UP);
  }
}
