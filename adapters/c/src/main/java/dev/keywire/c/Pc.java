package dev.keywire.c;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.Keywire;
import dev.keywire.Sample;
import dev.keywire.bridge.AdapterCalls;
import dev.keywire.bridge.Arguments;
import dev.keywire.bridge.Calls;
import dev.keywire.bridge.PcCalls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;

/** What a {@code keywire *} stands for: a machine, with its one probe and its one adapter. */
final class Pc implements Calls {
  private static final String ADAPTER = "adapter.";

  /** A {@code keywire_sample}: a time, and the two levels as 32-bit integers. */
  private static final int SAMPLE_BYTES = 16;

  private static final int MAX_SAMPLES = 1_000_000;

  final Keywire keywire;
  private final Callbacks callbacks;
  private @Nullable AdapterCalls adapter;
  private boolean probed;

  Pc(Keywire keywire, Callbacks callbacks) {
    this.keywire = keywire;
    this.callbacks = callbacks;
  }

  @Override
  public @Nullable Object call(String name, Arguments given) {
    switch (name) {
      case "setProbed" -> setProbed(given.flag(0, "probed"));
      case "replay" -> keywire.workbench().replay(samples((CArguments) given));
      case "startAdapter" ->
          adapter =
              new AdapterCalls(
                  keywire,
                  Statics.clock(given, 1),
                  given.time(0, "the tick"),
                  ticks -> callbacks.tell(Callbacks.Event.WAITED, ticks, 0, 0));
      default -> {
        return name.startsWith(ADAPTER)
            ? callAdapter(name.substring(ADAPTER.length()), given)
            : new PcCalls(keywire).call(name, given);
      }
    }
    return null;
  }

  private @Nullable Object callAdapter(String name, Arguments given) {
    if (adapter == null) {
      throw new IllegalStateException("there is no adapter; call keywire_adapter_start first");
    }
    // A negative tick could not be told from an error when it is returned.
    given.time(0, "the tick");
    return adapter.call(name, given);
  }

  private void setProbed(boolean wanted) {
    if (probed) {
      probed = false;
      keywire.workbench().detach(callbacks);
    }
    if (wanted) {
      probed = true;
      keywire.workbench().attach(callbacks);
    }
  }

  private static List<Sample> samples(CArguments given) {
    long count = given.count(1, "the count");
    checkArgument(
        count >= 0 && count <= MAX_SAMPLES, "a replay holds at most %s samples", MAX_SAMPLES);
    long first = count == 0 ? 0 : given.pointer(0, "the capture");
    List<Sample> samples = new ArrayList<>();
    for (long at = first; at < first + count * SAMPLE_BYTES; at += SAMPLE_BYTES) {
      boolean clock = Address.fromLong(at + 8).getInt() != 0;
      boolean data = Address.fromLong(at + 12).getInt() != 0;
      samples.add(new Sample(Address.fromLong(at).getLong(), clock, data));
    }
    return samples;
  }
}
