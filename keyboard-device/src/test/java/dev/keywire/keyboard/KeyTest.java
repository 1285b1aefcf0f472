package dev.keywire.keyboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTest {
  @Test
  void everyKeyIsFoundByItsCodeInAnyCaseAndByItsConstant() {
    for (Key key : Key.values()) {
      assertThat(
              Stream.of(key.code(), key.code().toUpperCase(Locale.ROOT), " " + key.name())
                  .map(Key::parse))
          .containsOnly(key);
    }
  }

  /** The list is from the tables of the W3C's UI Events KeyboardEvent code Values, August 2023. */
  @Test
  void everyW3cCodeIsAKeyOfThatNameExceptSuper() throws IOException {
    String list = Files.readString(Outside.resource("w3c-codes.txt"));
    assertThat(Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(list))
        .filteredOn(code -> !Key.parse(code).code().equals(code))
        .containsExactly("Super");
  }

  @ParameterizedTest
  @CsvSource({
    "a, KeyA",
    "I, KeyI",
    "7, Digit7",
    "f1, F1",
    "ctrl, ControlLeft",
    "AltGr, AltRight",
    "esc, Escape",
    "up, ArrowUp",
    "kp0, Numpad0",
    "KP_Enter, NumpadEnter",
    "page-up, PageUp",
    "-, Minus",
    "VolumeUp, AudioVolumeUp",
    "sysrq, PrintScreen",
    "Super, MetaLeft"
  })
  void shortForms(String name, String code) {
    assertThat(Key.parse(name).code()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "_", "--", "a-", "-1", "Key", "F25", "é"})
  void otherNamesAreRefusedWithTheChoices(String name) {
    assertThat(Key.find(name)).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Key.parse(name))
        .withMessageStartingWith("unknown key '" + name + "'; use a W3C code");
  }

  @Test
  void aRefusalIsOneShortLineWhateverWasTyped() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Key.parse("a\nb\u001b" + "x".repeat(10_000)))
        .withMessageMatching("[ -~]{50,250}");
  }

  /** Runs of the HID Usage Tables: the first usage, and the keys that follow in order. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0x04    | a b c d e f g h i j k l m n o p q r s t u v w x y z 1 2 3 4 5 6 7 8 9 0
          0x28    | Enter Esc Backspace Tab Space - = [ ] Backslash IntlHash ; Quote ` , . / Caps
          0x3A    | F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Print Scroll Pause
          0x49    | Insert Home PageUp Delete End PageDown Right Left Down Up NumLock
          0x54    | KpDivide KpMultiply KpSubtract KpAdd KpEnter Kp1 Kp2 Kp3 Kp4 Kp5 Kp6 Kp7 Kp8
          0x61    | Kp9 Kp0 KpDecimal IntlBackslash Menu Power
          0x67    | KpEqual F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F23 F24 Open Help
          0x77    | Select
          0x79    | Again Undo Cut Copy Paste Find Mute VolumeUp VolumeDown
          0x85    | KpComma
          0x87    | IntlRo KanaMode IntlYen Convert NonConvert
          0x90    | Lang1 Lang2 Lang3 Lang4 Lang5
          0x9B    | Abort
          0xA3    | Props
          0xB6    | KpParenLeft KpParenRight
          0xBB    | KpBackspace
          0xD0    | KpMemoryStore KpMemoryRecall KpMemoryClear KpMemoryAdd KpMemorySubtract
          0xD8    | KpClear KpClearEntry
          0x700E0 | LCtrl LShift LAlt LWin RCtrl RShift RAlt RWin
          0x10081 | Power Sleep WakeUp
          0xC00B5 | MediaTrackNext MediaTrackPrevious MediaStop Eject
          0xC00CD | MediaPlayPause
          0xC00E2 | Mute
          0xC00E9 | VolumeUp VolumeDown
          0xC0183 | MediaSelect
          0xC018A | LaunchMail
          0xC0192 | LaunchApp2
          0xC0194 | LaunchApp1
          0xC0221 | BrowserSearch
          0xC0223 | BrowserHome BrowserBack BrowserForward BrowserStop BrowserRefresh
          0xC022A | BrowserFavorites
          """)
  void usbUsages(int first, String names) {
    int usage = first;
    for (String name : Splitter.on(' ').split(names)) {
      assertThat(Key.fromUsbUsage(usage++)).contains(Key.parse(name));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, -1, 0x76, 0x7_0000, 0xC_0004})
  void otherUsagesNameNoKey(int usage) {
    assertThat(Key.fromUsbUsage(usage)).isEmpty();
  }

  @Test
  void set1CodesThatDependOnAModifier() {
    assertThat(Key.fromSet1(0x54)).contains(Key.PRINT_SCREEN);
    assertThat(Key.fromSet1(0xE046)).contains(Key.PAUSE);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, 0x9E, 0xE0, 0xE02A, 0xE036})
  void breaksPrefixesAndFakeShiftsNameNoKey(int code) {
    assertThat(Key.fromSet1(code)).isEmpty();
  }
}
