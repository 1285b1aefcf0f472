package dev.keywire.js;

import dev.keywire.Keywire;
import dev.keywire.Probe;
import dev.keywire.Wire;
import dev.keywire.analyser.Decoding;
import dev.keywire.analyser.devices.Explainer;
import dev.keywire.analyser.devices.KeyboardExplainer;
import dev.keywire.analyser.devices.MouseExplainer;
import dev.keywire.bridge.Arguments;
import dev.keywire.bridge.Calls;
import dev.keywire.bridge.Names;
import dev.keywire.bus.probe.FrameDecoder;
import dev.keywire.bus.probe.FrameError;
import dev.keywire.bus.probe.Protocol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decodes and explains the frames on a machine's cables, and keeps them until they are taken. */
final class Analyser implements Probe, Calls {
  private static final int MAX_FRAMES = 1_000;

  private final Keywire keywire;
  private final KeyboardExplainer keys;
  private final Map<Wire, FrameDecoder> decoders = new EnumMap<>(Wire.class);
  private final Deque<Map<String, Object>> frames = new ArrayDeque<>();
  private int scanCodeSet;

  Analyser(Keywire keywire) {
    this.keywire = keywire;
    boolean xt = keywire.workbench().usesXtFrames();
    keys = xt ? KeyboardExplainer.xt() : KeyboardExplainer.at();
    watch(Wire.KEYBOARD, xt ? Protocol.XT : Protocol.AT, keys);
    watch(Wire.MOUSE, Protocol.AT, new MouseExplainer());
    keywire.workbench().attach(this);
  }

  private void watch(Wire wire, Protocol protocol, Explainer explainer) {
    decoders.put(
        wire,
        new FrameDecoder(
            protocol, new Decoding.EntryMaker(explainer, 0, entry -> keep(wire, entry))));
  }

  @Override
  public void lines(long time, Wire wire, boolean clock, boolean data) {
    FrameDecoder decoder = decoders.get(wire);
    if (decoder != null) {
      decoder.levels(time, clock, data);
    }
    // A restore changes this with nothing on the wire to show it.
    if (scanCodeSet != keywire.workbench().scanCodeSet()) {
      scanCodeSet = keywire.workbench().scanCodeSet();
      keys.setScanCodeSet(scanCodeSet);
    }
  }

  @Override
  public @Nullable Object call(String name, Arguments given) {
    switch (name) {
      case "take" -> {
        decoders.values().forEach(decoder -> decoder.advanceTo(keywire.now()));
        List<Object> taken = new ArrayList<>(frames);
        frames.clear();
        return taken;
      }
      case "detach" -> keywire.workbench().detach(this);
      default -> throw Names.unknown(name);
    }
    return null;
  }

  private void keep(Wire wire, Decoding.Entry entry) {
    if (frames.size() == MAX_FRAMES) {
      frames.removeFirst();
    }
    Map<String, Object> frame = new LinkedHashMap<>();
    frame.put("time", entry.start());
    frame.put("wire", wire);
    frame.put("direction", entry.direction());
    if (entry.hasValue()) {
      frame.put("value", entry.value());
    }
    frame.put("meaning", entry.meaning());
    frame.put("faults", entry.faults().stream().map(FrameError::description).toList());
    frames.addLast(frame);
  }
}
