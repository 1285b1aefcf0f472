package dev.keywire.display.host;

import static org.lwjgl.glfw.GLFW.GLFW_MOD_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SUPER;

import dev.keywire.keyboard.Key;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds the modifiers whose release the desktop kept, by the flags of GLFW's later events. */
final class ModifierWatch {
  private final boolean hasXkb;

  /** An XKB layout can give a key any job, so a flag speaks only for keys that it was seen with. */
  private final Set<Key> seenWithFlag = EnumSet.noneOf(Key.class);

  private int flags;

  ModifierWatch(HostPlatform platform) {
    hasXkb = platform == HostPlatform.X11 || platform == HostPlatform.WAYLAND;
  }

  /** Takes an event's flags, and returns those of the keys that it shows to be up. */
  List<Key> staleKeys(Set<Key> down, int flags) {
    this.flags = flags;
    down.stream().filter(this::isFlagged).forEach(seenWithFlag::add);
    return down.stream()
        .filter(key -> (!hasXkb || seenWithFlag.contains(key)) && flagOf(key) != 0)
        .filter(key -> !isFlagged(key))
        .toList();
  }

  /** Whether the last event had this key's flag. */
  boolean isFlagged(Key key) {
    return (flags & flagOf(key)) != 0;
  }

  private int flagOf(Key key) {
    return switch (key) {
      case SHIFT_LEFT, SHIFT_RIGHT -> GLFW_MOD_SHIFT;
      case CONTROL_LEFT, CONTROL_RIGHT -> GLFW_MOD_CONTROL;
      case META_LEFT, META_RIGHT -> GLFW_MOD_SUPER;
      case ALT_LEFT -> GLFW_MOD_ALT;
      // A change of layout can make it AltGr at any time, for which GLFW has no flag.
      case ALT_RIGHT -> hasXkb ? 0 : GLFW_MOD_ALT;
      default -> 0;
    };
  }
}
