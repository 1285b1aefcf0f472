package dev.keywire.cli.print;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.keywire.analyser.CableDecoder.Entry;
import dev.keywire.analyser.CableDecoder.Totals;
import dev.keywire.analyser.Decoding;
import dev.keywire.analyser.timing.TimingChecker.Breach;
import dev.keywire.analyser.timing.TimingChecker.Tally;
import dev.keywire.analyser.timing.TimingLimit;
import java.io.PrintWriter;
import java.util.Map;

/** A capture's frames, or their timing, as one JSON object. Its lists stream, an item a line. */
public final class CaptureJson {
  private final Decoding decoding;
  private final PrintWriter out;
  private String separator = "";

  public CaptureJson(Decoding decoding, PrintWriter out) {
    this.decoding = decoding;
    this.out = out;
  }

  public void printFrames() {
    begin();
    beginList("frames");
    Totals totals = decoding.entries(entry -> item(toJson(entry)));
    out.append("\n],\n\"glitches\":" + totals.glitches() + "}\n");
  }

  public void printTiming() {
    begin();
    beginList("breaches");
    Map<TimingLimit, Tally> tallies = decoding.breaches(breach -> item(toJson(breach)));
    out.append("\n]");
    beginList("limits");
    tallies.forEach((limit, tally) -> item(toJson(limit, tally)));
    out.append("\n]}\n");
  }

  private void begin() {
    JsonObject source = new JsonObject();
    source.addProperty("clock", decoding.signals().clockName());
    source.addProperty("data", decoding.signals().dataName());
    source.addProperty("protocol", CaptureWording.id(decoding.protocol()));
    source.addProperty("device", CaptureWording.id(decoding.device()));
    out.append("{\"source\":" + JsonText.printable(source.toString()));
  }

  private void beginList(String name) {
    out.append(",\n\"" + name + "\":[");
    separator = "\n";
  }

  private void item(JsonElement item) {
    out.append(separator).append(item.toString());
    separator = ",\n";
  }

  private static JsonObject toJson(Entry entry) {
    JsonArray errors = new JsonArray();
    entry.faults().forEach(fault -> errors.add(CaptureWording.id(fault)));
    JsonObject json = new JsonObject();
    json.addProperty("time_ns", entry.start());
    json.addProperty("end_ns", entry.end());
    json.addProperty("direction", CaptureWording.id(entry.direction()));
    json.addProperty("byte", entry.hasValue() ? CaptureWording.hex(entry) : null);
    json.add("errors", errors);
    json.addProperty("meaning", entry.meaning());
    return json;
  }

  private static JsonObject toJson(Breach breach) {
    JsonObject json = new JsonObject();
    json.addProperty("time_ns", breach.time());
    json.addProperty("limit", CaptureWording.id(breach.limit()));
    json.addProperty("measured_ns", breach.measured());
    return json;
  }

  private static JsonObject toJson(TimingLimit limit, Tally tally) {
    JsonObject json = new JsonObject();
    json.addProperty("limit", CaptureWording.id(limit));
    json.addProperty("min_ns", limit.min());
    json.addProperty("max_ns", limit.max() == TimingLimit.UNBOUNDED ? null : limit.max());
    json.addProperty("source", limit.source());
    json.addProperty("count", tally.count());
    json.addProperty("shortest_ns", tally.shortest());
    json.addProperty("longest_ns", tally.longest());
    json.addProperty("breaches", tally.breaches());
    return json;
  }
}
