package dev.keywire.display.host;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;

import dev.keywire.AltGrFilter;
import dev.keywire.keyboard.Key;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns GLFW's key events into what the user's fingers did: one press and one release for each key,
 * by position, without the host's repeats and without the keys that the host makes up.
 */
public final class HostKeyboard {
  private final HostPlatform platform;
  private final KeySink<Key> sink;
  private final Set<Key> down = EnumSet.noneOf(Key.class);
  private final AltGrFilter altGr = new AltGrFilter(key -> set(key, true), key -> set(key, false));
  private final ModifierWatch modifiers;

  /** Modifiers that were released as stale, and that GLFW still takes to be down. */
  private final Set<Key> stale = EnumSet.noneOf(Key.class);

  private boolean focused = true;
  private boolean japanese;

  public HostKeyboard(HostPlatform platform, KeySink<Key> sink) {
    this.platform = platform;
    this.sink = sink;
    modifiers = new ModifierWatch(platform);
  }

  /** Takes the flags of a key's or a button's event, ahead of it, and releases stale modifiers. */
  public void modifierFlags(int flags) {
    for (Key key : modifiers.staleKeys(down, flags)) {
      stale.add(key);
      set(key, false);
    }
  }

  /** Says whether Windows has a Japanese layout, on which two more keys have no release. */
  public void setJapanese(boolean japanese) {
    this.japanese = japanese;
  }

  /** Takes the arguments of GLFW's key callback, and the time in nanoseconds. */
  public void event(int token, int scancode, int action, long now) {
    identify(token, scancode).ifPresent(key -> handle(key, action, now));
  }

  /** Call once a frame, after the events. */
  public void tick(long now) {
    altGr.poll(now);
  }

  /** Losing the focus releases every key, because their real releases will go elsewhere. */
  public void setFocused(boolean focused) {
    this.focused = focused;
    if (!focused) {
      altGr.clear();
      stale.clear();
      List.copyOf(down).forEach(key -> set(key, false));
    }
  }

  private Optional<Key> identify(int token, int scancode) {
    // Windows reports one release for both Shifts, which GLFW hands on twice with one scancode.
    if (platform == HostPlatform.WINDOWS && token == GLFW_KEY_LEFT_SHIFT) {
      return Optional.of(Key.SHIFT_LEFT);
    }
    if (platform == HostPlatform.WINDOWS && token == GLFW_KEY_RIGHT_SHIFT) {
      return Optional.of(Key.SHIFT_RIGHT);
    }
    return platform.key(scancode);
  }

  private void handle(Key key, int action, long now) {
    if (stale.remove(key) && isPressOfStaleKey(key, action)) {
      press(key, now);
    } else if (isWholeStroke(key, action)) {
      press(key, now);
      altGr.keyUp(key);
    } else if (action == GLFW_RELEASE) {
      altGr.keyUp(key);
    } else if (action == GLFW_PRESS || (key == Key.ALT_RIGHT && down.contains(key))) {
      // Each repeat of AltGr has a false Ctrl of its own.
      press(key, now);
    }
  }

  private void press(Key key, long now) {
    // GLFW drops AltGr's false Ctrl only if right Alt is already queued with the same time stamp.
    if (platform == HostPlatform.WINDOWS) {
      altGr.keyDown(key, now);
    } else {
      set(key, true);
    }
  }

  /** GLFW calls it a repeat, or on macOS, where it only hears of a change, a release. */
  private boolean isPressOfStaleKey(Key key, int action) {
    return action != GLFW_RELEASE || (platform == HostPlatform.MACOS && modifiers.isFlagged(key));
  }

  /** Whether the host reports a press and its release with this one event. */
  private boolean isWholeStroke(Key key, int action) {
    return switch (platform) {
      // The lock going on is a press and its going off a release. GLFW adds one as focus goes.
      case MACOS -> key == Key.CAPS_LOCK && focused;
      case WINDOWS ->
          switch (key) {
            // The Korean keys send one code, F1 or F2, which looks like a break code.
            case LANG_1, LANG_2 -> action == GLFW_RELEASE;
            // The keys of the Japanese input modes come up only when they next go down, if then.
            case KANA_MODE -> action != GLFW_RELEASE;
            case BACKQUOTE, CAPS_LOCK -> japanese && action != GLFW_RELEASE;
            default -> false;
          };
      case X11, WAYLAND -> false;
    };
  }

  // Keys that GLFW has no name for repeat as further presses, so its own word is not enough.
  private void set(Key key, boolean pressed) {
    if (pressed ? down.add(key) : down.remove(key)) {
      sink.set(key, pressed);
    }
  }
}
