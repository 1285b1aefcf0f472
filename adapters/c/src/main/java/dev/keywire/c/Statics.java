package dev.keywire.c;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.AltGrFilter;
import dev.keywire.BiosKeyBuffer;
import dev.keywire.HostClock;
import dev.keywire.Keywire;
import dev.keywire.blink.Z88Key;
import dev.keywire.bridge.AltGrCalls;
import dev.keywire.bridge.Arguments;
import dev.keywire.bridge.Calls;
import dev.keywire.bridge.Catalogue;
import dev.keywire.bridge.ClockCalls;
import dev.keywire.bridge.Options;
import dev.keywire.bridge.Z88Calls;
import dev.keywire.z88.Z88;
import org.jspecify.annotations.Nullable;

/**
 * The calls that need no object. Those that make one take its C side first, and return a handle.
 */
record Statics(Handles objects) implements Calls {
  @Override
  public @Nullable Object call(String name, Arguments given) {
    return switch (name) {
      case "new" -> objects.add(newPc(given));
      case "newZ88" -> objects.add(newZ88(given));
      case "newAltGrFilter" -> objects.add(newAltGrFilter(callbacks(given)));
      case "hasRoom" -> BiosKeyBuffer.hasRoom(callbacks(given)::readMemory);
      case "nanosAt", "firstTickAt" -> new ClockCalls(clock(given, 1)).call(name, given);
      case "Z88Key.at" -> z88KeyAt(given.integer(0, "the bit"));
      default -> new Catalogue().call(name, given);
    };
  }

  static HostClock clock(Arguments given, int place) {
    return HostClock.ofHertz(
        given.count(place, "the crystal"), given.integer(place + 1, "the divider"));
  }

  private static Callbacks callbacks(Arguments given) {
    return new Callbacks(given.count(0, "the owner"));
  }

  private static Calls newPc(Arguments given) {
    Callbacks callbacks = callbacks(given);
    Keywire.Builder builder = Keywire.builder().listener(callbacks);
    OptionText.each(
        given.text(1, "the text of options"),
        Options.OF_PC,
        (name, value) -> Options.set(builder, name, value));
    return new Pc(builder.build(), callbacks);
  }

  private static Calls newZ88(Arguments given) {
    Z88.Builder builder = Z88.builder().listener(callbacks(given));
    OptionText.each(
        given.text(1, "the text of options"),
        Options.OF_Z88,
        (name, value) -> Options.set(builder, name, value));
    return new Z88Calls(builder.build());
  }

  private static Calls newAltGrFilter(Callbacks callbacks) {
    return new AltGrCalls(
        new AltGrFilter(
            key -> callbacks.tell(Callbacks.Event.PRESSED, CStrings.kept(key), 0, 0),
            key -> callbacks.tell(Callbacks.Event.RELEASED, CStrings.kept(key), 0, 0)));
  }

  private static Z88Key z88KeyAt(int bit) {
    checkArgument(bit >= 0 && bit < Long.SIZE, "there is no bit %s; choose from 0 to 63", bit);
    return Z88Key.in(1L << bit).get(0);
  }
}
