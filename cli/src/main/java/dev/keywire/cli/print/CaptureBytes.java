package dev.keywire.cli.print;

import dev.keywire.analyser.CableDecoder.Entry;
import dev.keywire.analyser.CableDecoder.Totals;
import dev.keywire.analyser.Decoding;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** The intact bytes of both directions on one line, and a note for each frame that is left out. */
public final class CaptureBytes {
  private final PrintWriter out;
  private final Consumer<String> notes;
  private String separator = "";

  private CaptureBytes(PrintWriter out, Consumer<String> notes) {
    this.out = out;
    this.notes = notes;
  }

  public static void print(Decoding decoding, PrintWriter out, Consumer<String> notes) {
    Totals totals = decoding.entries(new CaptureBytes(out, notes)::add);
    out.append('\n').flush();
    if (totals.glitches() > 0) {
      notes.accept(CaptureWording.glitches(totals));
    }
  }

  private void add(Entry entry) {
    if (entry.isDamaged()) {
      notes.accept(
          "left out the frame at "
              + CaptureWording.millis(entry.start())
              + " ms: "
              + entry.faultList());
    } else if (entry.hasValue()) {
      out.append(separator).append(CaptureWording.hex(entry));
      separator = " ";
    }
  }
}
