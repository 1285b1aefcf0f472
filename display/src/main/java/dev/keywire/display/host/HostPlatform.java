package dev.keywire.display.host;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import dev.keywire.keyboard.Key;
import java.util.Optional;

/** What GLFW's scancodes mean. They are each window system's own numbers, not PC scan codes. */
public enum HostPlatform {
  /** Linux's event codes plus eight. */
  X11,
  /** Linux's event codes. */
  WAYLAND,
  /** Set 1 make codes, with 0x100 in place of the E0 prefix. */
  WINDOWS,
  /** Carbon's virtual key codes. */
  MACOS;

  private static final int X11_OFFSET = 8;
  private static final int WINDOWS_EXTENDED = 0x100;

  private static final ImmutableMap<Integer, Key> LINUX_CODES =
      table(
          """
          1: Escape Digit1 Digit2 Digit3 Digit4 Digit5 Digit6 Digit7 Digit8 Digit9 Digit0
          12: Minus Equal Backspace Tab q w e r t y u i o p BracketLeft BracketRight Enter
          29: ControlLeft a s d f g h j k l Semicolon Quote Backquote ShiftLeft Backslash
          44: z x c v b n m Comma Period Slash ShiftRight NumpadMultiply AltLeft Space CapsLock
          59: F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NumLock ScrollLock
          71: Numpad7 Numpad8 Numpad9 NumpadSubtract Numpad4 Numpad5 Numpad6 NumpadAdd
          79: Numpad1 Numpad2 Numpad3 Numpad0 NumpadDecimal
          86: IntlBackslash F11 F12 IntlRo  92: Convert KanaMode NonConvert
          96: NumpadEnter ControlRight NumpadDivide PrintScreen AltRight
          102: Home ArrowUp PageUp ArrowLeft ArrowRight End ArrowDown PageDown Insert Delete
          113: AudioVolumeMute AudioVolumeDown AudioVolumeUp Power  119: Pause
          121: NumpadComma Lang1 Lang2 IntlYen MetaLeft MetaRight ContextMenu BrowserStop
          140: LaunchApp2  142: Sleep WakeUp LaunchApp1  155: LaunchMail BrowserFavorites
          158: BrowserBack BrowserForward
          163: MediaTrackNext MediaPlayPause MediaTrackPrevious MediaStop
          171: MediaSelect BrowserHome BrowserRefresh  210: PrintScreen  217: BrowserSearch
          183: F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F23 F24
          """);

  // F13 to F15 stand where a PC has Print Screen, Scroll Lock and Pause, Help where it has Insert,
  // and Eisu and Kana on either side of the space bar where it has Muhenkan and Henkan.
  private static final ImmutableMap<Integer, Key> MAC_CODES =
      table(
          """
          0x00: a s d f h g z x c v IntlBackslash b q w e r y t
          0x12: Digit1 Digit2 Digit3 Digit4 Digit6 Digit5 Equal Digit9 Digit7 Minus Digit8 Digit0
          0x1E: BracketRight o u BracketLeft i p Enter l j Quote k Semicolon Backslash Comma Slash
          0x2D: n m Period Tab Space Backquote Backspace
          0x35: Escape MetaRight MetaLeft ShiftLeft CapsLock AltLeft ControlLeft
          0x3C: ShiftRight AltRight ControlRight
          0x41: NumpadDecimal  0x43: NumpadMultiply  0x45: NumpadAdd
          0x47: NumLock AudioVolumeUp AudioVolumeDown AudioVolumeMute NumpadDivide NumpadEnter
          0x4E: NumpadSubtract
          0x52: Numpad0 Numpad1 Numpad2 Numpad3 Numpad4 Numpad5 Numpad6 Numpad7
          0x5B: Numpad8 Numpad9 IntlYen IntlRo NumpadComma
          0x60: F5 F6 F7 F3 F8 F9 NonConvert F11 Convert PrintScreen  0x6B: ScrollLock
          0x6D: F10 ContextMenu F12
          0x71: Pause Insert Home PageUp Delete F4 End F2 PageDown F1
          0x7B: ArrowLeft ArrowRight ArrowDown ArrowUp
          0x6A: F16  0x40: F17  0x4F: F18 F19  0x5A: F20
          """);

  /** Where Windows departs from set 1, or adds to it. GLFW reports Ctrl+Pause as Pause. */
  private static final ImmutableMap<Integer, Key> WINDOWS_EXCEPTIONS =
      table(
          """
          0x45: Pause  0x145: NumLock  0x71: Lang2 Lang1  0xF1: Lang2 Lang1
          0x64: F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F23  0x76: F24
          """);

  /** The key in the place that a scancode stands for. */
  public Optional<Key> key(int scancode) {
    return switch (this) {
      case X11 -> WAYLAND.key(scancode - X11_OFFSET);
      case WAYLAND -> Optional.ofNullable(LINUX_CODES.get(scancode));
      case MACOS -> Optional.ofNullable(MAC_CODES.get(scancode));
      case WINDOWS ->
          Optional.ofNullable(WINDOWS_EXCEPTIONS.get(scancode))
              .or(() -> Key.fromSet1(set1Code(scancode)));
    };
  }

  private static int set1Code(int scancode) {
    return (scancode & WINDOWS_EXTENDED) == 0 ? scancode : 0xE000 | (scancode & 0xFF);
  }

  /** Reads key names that count up from the last number given. */
  private static ImmutableMap<Integer, Key> table(String text) {
    ImmutableMap.Builder<Integer, Key> keys = ImmutableMap.builder();
    int scancode = 0;
    for (String word : Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(text)) {
      if (word.endsWith(":")) {
        scancode = Integer.decode(word.substring(0, word.length() - 1));
      } else {
        keys.put(scancode++, Key.parse(word));
      }
    }
    return keys.buildOrThrow();
  }
}
