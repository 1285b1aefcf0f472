package dev.keywire.bridge;

import dev.keywire.HostAdapter;
import dev.keywire.HostClock;
import dev.keywire.Keywire;
import dev.keywire.Machine;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The methods of a {@link HostAdapter}. Each takes the host's tick ahead of its own arguments. */
public final class AdapterCalls implements Calls {
  private final HostAdapter adapter;
  private final LongConsumer waitStates;
  private long tick;

  public AdapterCalls(Keywire keywire, HostClock clock, long firstTick, LongConsumer waitStates) {
    tick = firstTick;
    adapter = new HostAdapter(keywire, clock, () -> tick);
    this.waitStates = waitStates;
    if (keywire.configuration().machine() == Machine.SUPERIO) {
      // It is patient anyway, and the caller's cache of the status must hear of each wait.
      adapter.patient(waitStates);
    }
  }

  @Override
  public @Nullable Object call(String name, Arguments given) {
    tick = given.count(0, "the host's tick");
    return switch (name) {
      case "readPort" -> adapter.readPort(given.integer(1, "the port"));
      case "nextEventTick" -> adapter.nextEventTick();
      case "save" -> adapter.save();
      default -> change(name, given);
    };
  }

  private @Nullable Object change(String name, Arguments given) {
    switch (name) {
      case "catchUp" -> adapter.catchUp();
      case "writePort" ->
          adapter.writePort(given.integer(1, "the port"), given.integer(2, "the value"));
      case "patient" -> adapter.patient(waitStates);
      case "restore" -> adapter.restore(given.bytes(1, "the snapshot"));
      default -> throw Names.unknown(name);
    }
    return null;
  }
}
