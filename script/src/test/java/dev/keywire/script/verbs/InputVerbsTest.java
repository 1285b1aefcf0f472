package dev.keywire.script.verbs;

import static dev.keywire.Machine.AT;
import static dev.keywire.Machine.PS2;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.keywire.Keywire;
import dev.keywire.peripherals.MouseModel;
import dev.keywire.script.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputVerbsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          key down KeyA; key down a; key up A            | 1E 9E
          key down usb:04; key up set1:1e                | 1E 9E
          key down set1:0xe048; key up usb:52            | E0 48 E0 C8
          key down set1:e11d45; key up pause             | E1 1D 45 E1 9D C5
          key down shift a; key up a; key release-all    | 2A 1E 9E AA
          tap a ctrl+c                                   | 1E 9E 1D 2E AE 9D
          type a{Enter}{{                                | 1E 9E 1C 9C 2A 1A 9A AA
          paste {a # A comment                           | 2A 1A 9A AA 1E 9E
          paste a#                                       | 1E 9E 2A 04 84 AA
          paste "\\u0061\\n\\\\"                         | 1E 9E 1C 9C 2B AB
          paste “a b”                                    | 1E 9E 39 B9 30 B0
          layout de; paste z; layout fr; paste a         | 15 95 10 90
          paste abc; tap d                               | 1E 9E 30 B0 2E AE 20 A0
          paste abc; typing cancel; tap d                | 20 A0
          writew 0x41a 0x20; writew 0x41c 0x1e; paste a; expect nothing for 1s; writew 0x41a 0x1e | 1E 9E
          typing pause; paste a; expect nothing for 1s; typing resume | 1E 9E
          """)
  void keysAndTextArriveInSetOne(String lines, String bytes) {
    Host.booted(AT)
        .does(Splitter.on(';').splitToList(lines).toArray(String[]::new))
        .does("expect " + bytes, "expect nothing");
  }

  @Test
  void aHostWithOneGateHearsOfEachWrite() {
    assertThat(Host.booted(AT).say("notify gate", "command D1 DF", "command D1 DD"))
        .containsExactly("OK", "GATE on", "OK", "GATE off", "OK");
  }

  @Test
  void textThatIsNeverTypedCannotPileUp() {
    Host host = Host.booted(AT);
    for (int i = 0; i < 10; i++) {
      host.does("paste " + "a".repeat(100_000));
    }
    assertThat(host.ask("paste b")).startsWith("FAIL").contains("a million keystrokes");
    host.does("typing cancel", "wait 1ms", "paste b", "expect 30 B0");
  }

  @Test
  void aKeyThatTheKeyboardLacksIsNoFailure() {
    assertThat(Host.booted(AT).say("tap usb:0x0c00cd", "read")).containsExactly("OK", "OK");
  }

  @Test
  void theMouseMovesAndClicks() {
    Host host = Host.booted(PS2).does("mouse send F4", "expect FA");
    assertThat(host.ask("mouse move 5 -2", "read")).isEqualTo("OK 0x28 0x05 0xfe");
    assertThat(host.ask("mouse click right", "read")).isEqualTo("OK 0x0a 0x00 0x00 0x08 0x00 0x00");
    assertThat(host.ask("mouse down middle", "read")).isEqualTo("OK 0x0c 0x00 0x00");
    assertThat(host.ask("key release-all", "read")).isEqualTo("OK 0x08 0x00 0x00");
  }

  @Test
  void theWheelAndTheSideButtonsFillTheFourthByte() {
    Host host =
        Host.booted(Keywire.builder().machine(PS2).mouse(MouseModel.FIVE_BUTTON))
            .does("mouse send F3 C8 F3 64 F3 50 F3 C8 F3 C8 F3 50 F4", "read");
    assertThat(host.ask("mouse wheel -1", "read")).isEqualTo("OK 0x08 0x00 0x00 0x0f");
    assertThat(host.ask("mouse move 1 2 3", "read")).isEqualTo("OK 0x08 0x01 0x02 0x03");
    assertThat(host.ask("mouse down back", "read")).isEqualTo("OK 0x08 0x00 0x00 0x10");
    assertThat(host.ask("mouse up back", "read")).isEqualTo("OK 0x08 0x00 0x00 0x00");
  }
}
