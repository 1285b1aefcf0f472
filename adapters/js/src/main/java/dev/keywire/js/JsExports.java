package dev.keywire.js;

import dev.keywire.AltGrFilter;
import dev.keywire.HostClock;
import dev.keywire.Keywire;
import dev.keywire.Option;
import dev.keywire.bridge.TickedAdapter;
import dev.keywire.js.Dispatch.Callbacks;
import dev.keywire.machine.MachineDescription;
import dev.keywire.z88.Z88;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/**
 * The exports of {@code core.js}, as {@code core.d.ts} declares them. Methods go through {@link
 * #call}, and the rest make what they are called on.
 */
public final class JsExports {
  private JsExports() {}

  @JSExport
  public static JSObject call(Object self, int number, JSObject arguments) {
    try {
      return Dispatch.call(number, self, arguments);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw JsResults.refuse(e);
    }
  }

  @JSExport
  public static Object newPc(JSObject options, JSObject callbacks) {
    try {
      return JsArguments.options(options, Option.ofPc(), Keywire.builder())
          .listener(new Callbacks(callbacks))
          .build();
    } catch (IllegalArgumentException e) {
      throw JsResults.refuse(e);
    }
  }

  @JSExport
  public static Object newZ88(JSObject options, JSObject callbacks) {
    try {
      return JsArguments.options(options, Option.ofZ88(), Z88.builder())
          .listener(new Callbacks(callbacks))
          .build();
    } catch (IllegalArgumentException e) {
      throw JsResults.refuse(e);
    }
  }

  // A shorter way to what a guest does all the time. The caller has checked the arguments.

  @JSExport
  public static int readPort(Keywire pc, int port) {
    return pc.readPort(port);
  }

  @JSExport
  public static void writePort(Keywire pc, int port, int value) {
    pc.writePort(port, value);
  }

  @JSExport
  public static void advanceTo(Keywire pc, double nanos) {
    pc.advanceTo((long) nanos);
  }

  @JSExport
  public static double now(Keywire pc) {
    return JsResults.time(pc.now());
  }

  @JSExport
  public static double nextEventTime(Keywire pc) {
    return JsResults.time(pc.nextEventTime());
  }

  @JSExport
  public static int statusPort(Keywire pc) {
    return MachineDescription.of(pc.configuration().machine()).statusPort();
  }

  @JSExport
  public static Object newProbe(JSObject callbacks) {
    return new Callbacks(callbacks);
  }

  @JSExport
  public static Object newAdapter(Keywire pc, HostClock clock, double tick, JSObject waited) {
    return new TickedAdapter(
        pc, clock, (long) tick, ticks -> JsOwner.tell(waited, JsResults.of(ticks)));
  }

  @JSExport
  public static void patient(TickedAdapter adapter) {
    try {
      adapter.patient();
    } catch (IllegalStateException e) {
      throw JsResults.refuse(e);
    }
  }

  @JSExport
  public static Object newAltGrFilter(JSObject press, JSObject release) {
    return new AltGrFilter(
        key -> JsOwner.tell(press, JsResults.of(key)),
        key -> JsOwner.tell(release, JsResults.of(key)));
  }

  @JSExport
  public static Object newAnalyser(Keywire pc) {
    return new FrameLog(pc);
  }

  @JSExport
  public static JSObject takeFrames(Object analyser) {
    return JsResults.of(((FrameLog) analyser).take());
  }

  @JSExport
  public static void detachAnalyser(Object analyser) {
    ((FrameLog) analyser).detach();
  }
}
