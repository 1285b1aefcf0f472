package dev.keywire.display.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UNKNOWN;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;

import com.google.common.base.Splitter;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.KeyboardModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The event sequences are those that GLFW's source makes on each platform. */
class HostKeyboardTest {
  private final List<String> guest = new ArrayList<>();

  private HostKeyboard on(HostPlatform platform) {
    return new HostKeyboard(platform, (key, down) -> guest.add((down ? "+" : "-") + key.code()));
  }

  /**
   * Plays hexadecimal scancodes: + presses, - releases, * repeats, and "wait" lets time pass. After
   * = come the next event's flags: 1 for Shift, 2 for Ctrl, 4 for Alt and 8 for Super.
   */
  private void play(HostKeyboard keyboard, String events) {
    long now = 0;
    for (String event : Splitter.on(' ').split(events)) {
      if (event.equals("wait")) {
        now += 30_000_000;
      } else if (event.startsWith("=")) {
        keyboard.modifierFlags(Integer.parseInt(event.substring(1), 16));
      } else {
        int action =
            List.of(GLFW_PRESS, GLFW_RELEASE, GLFW_REPEAT).get("+-*".indexOf(event.charAt(0)));
        keyboard.event(GLFW_KEY_UNKNOWN, Integer.parseInt(event.substring(1), 16), action, now);
      }
      keyboard.tick(now);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "host repeats are dropped, X11, +26 *26 *26 -26, +KeyA -KeyA",
    "keys without a GLFW name repeat as presses, X11, +61 +61 +61 -61, +IntlRo -IntlRo",
    "a repeat does not press a key, X11, *26 -26 +27, +KeyS",
    "AltGr is right Alt alone, WINDOWS, +1D +138 +10 -10 wait -1D -138, +AltRight +KeyQ -KeyQ -AltRight",
    "AltGr that GLFW has filtered, WINDOWS, +138 *138 -138, +AltRight -AltRight",
    "AltGr repeating, WINDOWS, +138 +1D *138 wait *1D *138 -1D -138, +AltRight -AltRight",
    "a real Ctrl held alone, WINDOWS, +1D wait, +ControlLeft",
    "a real Ctrl with a letter, WINDOWS, +1D +2E -2E -1D, +ControlLeft +KeyC -KeyC -ControlLeft",
    "a real Ctrl tapped, WINDOWS, +1D -1D, +ControlLeft -ControlLeft",
    "a real Ctrl and then right Alt, WINDOWS, +1D wait +138, +ControlLeft +AltRight",
    "a real Ctrl after AltGr, WINDOWS, +1D +138 -1D -138 +1D wait, +AltRight -AltRight +ControlLeft",
    "Ctrl and right Alt are both real elsewhere, X11, +25 +6C, +ControlLeft +AltRight",
    "Ctrl+Pause on Windows, WINDOWS, +1D +45 -45 -1D, +ControlLeft +Pause -Pause -ControlLeft",
    "Ctrl+Pause on X11, X11, +25 +7F -7F -25, +ControlLeft +Pause -Pause -ControlLeft",
    "Hangul has only a release, WINDOWS, -72, +Lang1 -Lang1",
    "each change of Caps Lock is a stroke, MACOS, +39 -39, +CapsLock -CapsLock +CapsLock -CapsLock",
    "Kana has no release, WINDOWS, +70 +70, +KanaMode -KanaMode +KanaMode -KanaMode",
    "a release that the desktop kept, MACOS, =8 +37 =9 +38 =0 +0, +MetaLeft +ShiftLeft -ShiftLeft -MetaLeft +KeyA",
    "its next press comes as a release, MACOS, =1 +38 =0 =1 -38 =1 +0 =0, +ShiftLeft -ShiftLeft +ShiftLeft +KeyA -ShiftLeft",
    "or as a repeat, WINDOWS, =4 +38 =0 =4 *38 =0 -38, +AltLeft -AltLeft +AltLeft -AltLeft",
    "a plain release is one release, MACOS, =1 +38 =0 -38, +ShiftLeft -ShiftLeft",
    "X11's flags lag behind their keys, X11, =0 +40 =4 -40 =0 +40 =0 +26, +AltLeft -AltLeft +AltLeft -AltLeft +KeyA",
    "a Ctrl that the layout has given another job, X11, =0 +25 =0 +26, +ControlLeft +KeyA",
    "right Alt that has become AltGr, WAYLAND, =0 +64 =4 -64 =0 +64 =0 +10, +AltRight -AltRight +AltRight +KeyQ",
    "unknown scancodes are ignored, X11, +FFFF +0 +26, +KeyA",
  })
  void theGuestGetsWhatTheFingersDid(String name, HostPlatform platform, String host, String seen) {
    play(on(platform), host);
    assertThat(String.join(" ", guest)).isEqualTo(seen);
  }

  @ParameterizedTest
  @CsvSource({"X11, 40", "WAYLAND, 38", "WINDOWS, 38", "MACOS, 3A"})
  void altHeldAsFocusGoesIsReleasedExactlyOnce(HostPlatform platform, String alt) {
    HostKeyboard keyboard = on(platform);
    play(keyboard, "+" + alt);
    keyboard.setFocused(false);
    assertThat(guest).containsExactly("+AltLeft", "-AltLeft");

    // GLFW makes up a release, and the real one may follow once focus is back.
    play(keyboard, "-" + alt);
    keyboard.setFocused(true);
    play(keyboard, "-" + alt);
    assertThat(guest).containsExactly("+AltLeft", "-AltLeft");
  }

  @Test
  void losingFocusLeavesNoCtrlWaitingAndTogglesNoCapsLock() {
    HostKeyboard windows = on(HostPlatform.WINDOWS);
    play(windows, "+1D");
    windows.setFocused(false);
    play(windows, "wait");
    HostKeyboard mac = on(HostPlatform.MACOS);
    mac.setFocused(false);
    play(mac, "-39");
    assertThat(guest).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "true, +Backquote -Backquote +CapsLock -CapsLock +CapsLock -CapsLock",
    "false, +Backquote +CapsLock"
  })
  void zenkakuAndEisuAreStrokesOnlyOnAJapaneseLayout(boolean japanese, String seen) {
    HostKeyboard keyboard = on(HostPlatform.WINDOWS);
    keyboard.setJapanese(japanese);
    play(keyboard, "-29 +29 +3A *3A");
    assertThat(String.join(" ", guest)).isEqualTo(seen);
  }

  @Test
  void bothShiftsComeUpOnWindowsThoughTheirReleasesShareAScancode() {
    HostKeyboard keyboard = on(HostPlatform.WINDOWS);
    play(keyboard, "+2A +36");
    keyboard.event(GLFW_KEY_LEFT_SHIFT, 0x36, GLFW_RELEASE, 0);
    keyboard.event(GLFW_KEY_RIGHT_SHIFT, 0x36, GLFW_RELEASE, 0);
    assertThat(guest).containsExactly("+ShiftLeft", "+ShiftRight", "-ShiftLeft", "-ShiftRight");
  }

  /** The numbers are from Chromium's table of key codes and from GLFW's. */
  @ParameterizedTest
  @CsvSource({
    "KeyA, 0x26, 0x1E, 0x00",
    "Pause, 0x7F, 0x45, 0x71",
    "NumLock, 0x4D, 0x145, 0x47",
    "PrintScreen, 0x6B, 0x137, 0x69",
    "Backslash, 0x33, 0x2B, 0x2A",
    "IntlBackslash, 0x5E, 0x56, 0x0A",
    "IntlYen, 0x84, 0x7D, 0x5D",
    "IntlRo, 0x61, 0x73, 0x5E",
    "NumpadComma, 0x81, 0x7E, 0x5F",
    "Convert, 0x64, 0x79, 0x68",
    "NonConvert, 0x66, 0x7B, 0x66",
    "KanaMode, 0x65, 0x70,",
    "NumpadEnter, 0x68, 0x11C, 0x4C",
    "MetaRight, 0x86, 0x15C, 0x36",
    "BrowserSearch, 0xE1, 0x165,",
    "F13, 0xBF, 0x64,",
    "F20, 0xC6, 0x6B, 0x5A",
    "F24, 0xCA, 0x76,",
  })
  void eachPlatformNumbersTheSameKeyItsOwnWay(String name, int x11, int windows, Integer mac) {
    Key key = Key.parse(name);
    assertThat(HostPlatform.X11.key(x11)).contains(key);
    assertThat(HostPlatform.WAYLAND.key(x11 - 8)).contains(key);
    assertThat(HostPlatform.WINDOWS.key(windows)).contains(key);
    if (mac != null) {
      assertThat(HostPlatform.MACOS.key(mac)).contains(key);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyKeyOfA102KeyBoardCanBeReached(HostPlatform platform) {
    List<Key> reached =
        IntStream.range(0, 0x200).boxed().flatMap(code -> platform.key(code).stream()).toList();
    // No platform tells the key beside an ISO Enter from the one above an ANSI Enter.
    assertThat(KeyboardModel.MODEL_M.keys())
        .filteredOn(key -> !reached.contains(key))
        .containsExactly(Key.INTL_HASH);
  }
}
