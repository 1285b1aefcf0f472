package dev.keywire.js;

import dev.keywire.AltGrFilter;
import dev.keywire.BiosKeyBuffer;
import dev.keywire.HostClock;
import dev.keywire.Keywire;
import dev.keywire.Probe;
import dev.keywire.Sample;
import dev.keywire.bridge.AdapterCalls;
import dev.keywire.bridge.AltGrCalls;
import dev.keywire.bridge.Arguments;
import dev.keywire.bridge.Calls;
import dev.keywire.bridge.Catalogue;
import dev.keywire.bridge.ClockCalls;
import dev.keywire.bridge.Options;
import dev.keywire.bridge.PcCalls;
import dev.keywire.bridge.Z88Calls;
import dev.keywire.z88.Z88;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;

/**
 * The exports of {@code core.js}, as {@code core.d.ts} declares them. Most things go through {@link
 * #call}. Time and the ports have their own ways in, for speed, and their arguments are checked by
 * the caller.
 */
public final class Core {
  /** A JavaScript function. */
  @JSFunctor
  public interface Callback extends JSObject {
    int call(JSObject argument);
  }

  private Core() {}

  @JSExport
  public static JSObject call(Object target, String name, JSArray<JSObject> arguments) {
    return Values.guarded(() -> Values.of(((Calls) target).call(name, new JsArguments(arguments))));
  }

  @JSExport
  public static Object newCatalogue() {
    return new Catalogue();
  }

  @JSExport
  public static JSObject pcOptions() {
    return Values.of(Options.OF_PC);
  }

  @JSExport
  public static JSObject z88Options() {
    return Values.of(Options.OF_Z88);
  }

  @JSExport
  public static Object newPc(JSMapLike<JSObject> options, JsListener.Callbacks callbacks) {
    return Values.guarded(
        () -> {
          Keywire.Builder builder = Keywire.builder().listener(new JsListener(callbacks));
          JsArguments.each(
              options, Options.OF_PC, (name, value) -> Options.set(builder, name, value));
          return new PcCalls(builder.build());
        });
  }

  @JSExport
  public static Object newZ88(JSMapLike<JSObject> options, JsZ88Listener.Callbacks callbacks) {
    return Values.guarded(
        () -> {
          Z88.Builder builder = Z88.builder().listener(new JsZ88Listener(callbacks));
          JsArguments.each(
              options, Options.OF_Z88, (name, value) -> Options.set(builder, name, value));
          return new Z88Calls(builder.build());
        });
  }

  @JSExport
  public static void advanceTo(PcCalls pc, double nanos) {
    pc.keywire().advanceTo((long) nanos);
  }

  @JSExport
  public static double now(PcCalls pc) {
    return Values.time(pc.keywire().now());
  }

  @JSExport
  public static double nextEventTime(PcCalls pc) {
    return Values.time(pc.keywire().nextEventTime());
  }

  @JSExport
  public static int readPort(PcCalls pc, int port) {
    return pc.keywire().readPort(port);
  }

  @JSExport
  public static void writePort(PcCalls pc, int port, int value) {
    pc.keywire().writePort(port, value);
  }

  @JSExport
  public static Object newProbe(JsProbe.Callbacks callbacks) {
    return new JsProbe(callbacks);
  }

  @JSExport
  public static void attach(PcCalls pc, Object probe) {
    pc.keywire().workbench().attach((Probe) probe);
  }

  @JSExport
  public static void detach(PcCalls pc, Object probe) {
    pc.keywire().workbench().detach((Probe) probe);
  }

  @JSExport
  public static void replay(PcCalls pc, JSArray<JSArray<JSObject>> rows) {
    Values.guarded(
        () -> {
          List<Sample> samples = new ArrayList<>();
          for (int i = 0; i < rows.getLength(); i++) {
            Arguments row = new JsArguments(rows.get(i));
            String whose = "sample " + i + "'s ";
            samples.add(
                new Sample(
                    row.time(0, whose + "time"),
                    row.flag(1, whose + "clock"),
                    row.flag(2, whose + "data")));
          }
          pc.keywire().workbench().replay(samples);
          return samples;
        });
  }

  @JSExport
  public static Object newAnalyser(PcCalls pc) {
    return new Analyser(pc.keywire());
  }

  @JSExport
  public static Object newClock(JSArray<JSObject> arguments) {
    Arguments given = new JsArguments(arguments);
    return Values.guarded(
        () ->
            new ClockCalls(
                HostClock.ofHertz(
                    given.time(0, "the frequency"), given.integer(1, "the divider"))));
  }

  @JSExport
  public static Object newAdapter(PcCalls pc, ClockCalls clock, double tick, Callback waited) {
    return new AdapterCalls(
        pc.keywire(), clock.clock(), (long) tick, ticks -> waited.call(Values.of(ticks)));
  }

  @JSExport
  public static Object newAltGrFilter(Callback press, Callback release) {
    return new AltGrCalls(
        new AltGrFilter(key -> press.call(Values.of(key)), key -> release.call(Values.of(key))));
  }

  @JSExport
  public static boolean hasRoom(Callback memory) {
    return BiosKeyBuffer.hasRoom(address -> memory.call(JSNumber.valueOf(address)));
  }
}
