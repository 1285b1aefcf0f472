package dev.keywire.adapters;

import dev.keywire.AltGrFilter;
import dev.keywire.BiosKeyBuffer;
import dev.keywire.Configuration;
import dev.keywire.ControllerView;
import dev.keywire.Faults;
import dev.keywire.HostAdapter;
import dev.keywire.HostClock;
import dev.keywire.InputPort;
import dev.keywire.Keystrokes;
import dev.keywire.Keywire;
import dev.keywire.Listener;
import dev.keywire.Probe;
import dev.keywire.Switches;
import dev.keywire.Workbench;
import dev.keywire.blink.Z88Listener;
import dev.keywire.z88.Z88;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What each other language must have, so that a new method in Java is not forgotten there. */
final class PluginApi {
  private static final List<Class<?>> CLASSES =
      List.of(
          Keywire.class,
          Keywire.Builder.class,
          Listener.class,
          Configuration.class,
          Keystrokes.class,
          HostAdapter.class,
          HostClock.class,
          BiosKeyBuffer.class,
          AltGrFilter.class,
          InputPort.class,
          Switches.class,
          Workbench.class,
          ControllerView.class,
          Faults.class,
          Probe.class,
          Z88.class,
          Z88.Builder.class,
          Z88Listener.class);

  /** Options do the work of these. */
  private static final Set<String> JAVA_ONLY =
      Set.of("builder", "build", "listener", "noMouse", "toString");

  private PluginApi() {}

  /** The names of the public methods and constants. */
  static List<String> names() {
    return CLASSES.stream()
        .flatMap(
            type ->
                Stream.<Member>concat(
                    Stream.of(type.getDeclaredMethods()), Stream.of(type.getFields())))
        .filter(member -> Modifier.isPublic(member.getModifiers()))
        .map(Member::getName)
        .filter(name -> !JAVA_ONLY.contains(name))
        .distinct()
        .toList();
  }
}
