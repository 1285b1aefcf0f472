package dev.keywire.c;

import dev.keywire.Keywire;
import dev.keywire.SnapshotException;
import org.teavm.interop.Address;
import org.teavm.interop.Export;

/**
 * The core's exports. Most things go through {@link #call}, while time and the ports have their own
 * way in, for speed. No exception leaves here, because one would abort the host.
 */
public final class Core {
  // The codes of keywire.h.
  private static final int BAD_ARGUMENT = -1;
  private static final int BAD_STATE = -2;
  private static final int BAD_SNAPSHOT = -3;
  private static final int NO_MEMORY = -4;
  private static final int BUG = -5;

  // The operations of core.h.
  private static final int ADVANCE = 0;
  private static final int READ = 1;
  private static final int WRITE = 2;
  private static final int KEY_DOWN = 3;
  private static final int KEY_UP = 4;
  private static final int FORGET = 5;

  private static final Handles OBJECTS = new Handles();

  private Core() {}

  /** Runs once, and gives the calls that need no object the handle 0. */
  public static void main(String[] none) {
    Heap.admit();
    OBJECTS.add(new Statics(OBJECTS));
    // This is never so. TeaVM keeps only what it can reach from here, and inlines what is called
    // once.
    int any = none.length;
    if (any > 0) {
      call(any, any, any, call(any, any, any, any));
      work(any, any, any, any, work(any, any, any, any, any));
    }
  }

  /** Returns the result as {@link Results} has it, or a negative code. */
  @Export(name = "kw_core_call")
  static long call(int handle, long nameAddress, long arguments, long out) {
    try {
      String name = CStrings.name(nameAddress);
      Heap.admit(name);
      return Results.give(OBJECTS.get(handle).call(name, new CArguments(arguments)), out);
    } catch (Throwable e) {
      return refuse(e);
    }
  }

  /** {@code value} is a time, a byte or the name of a key. */
  @Export(name = "kw_core_work")
  static int work(int handle, int operation, int port, long value, long sight) {
    if (operation == FORGET) {
      OBJECTS.remove(handle);
      return 0;
    }
    try {
      Keywire keywire = ((Pc) OBJECTS.get(handle)).keywire;
      switch (operation) {
        case READ -> {
          return keywire.readPort(port);
        }
        case ADVANCE -> {
          keywire.advanceTo(CArguments.checkTime(value, "the time"));
          look(keywire, sight);
        }
        case WRITE -> keywire.writePort(port, (int) value);
        case KEY_DOWN -> {
          Heap.admit();
          keywire.keyDown(CStrings.key(value));
        }
        case KEY_UP -> keywire.keyUp(CStrings.key(value));
        default -> throw new AssertionError();
      }
      return 0;
    } catch (Throwable e) {
      return refuse(e);
    }
  }

  /** Fills in a {@code kw_sight}. */
  private static void look(Keywire keywire, long sight) {
    Address.fromLong(sight).putLong(keywire.now());
    Address.fromLong(sight + 8).putLong(keywire.nextEventTime());
    Address.fromLong(sight + 16).putLong(keywire.readPort(0x64));
  }

  private static int refuse(Throwable e) {
    if (e instanceof OutOfMemoryError) {
      // The collector that gave up has left no list of free space.
      System.gc();
      return NO_MEMORY;
    }
    boolean isRefusal = e instanceof IllegalArgumentException || e instanceof IllegalStateException;
    try {
      Results.setError(isRefusal ? String.valueOf(e.getMessage()) : "a bug in Keywire: " + e);
    } catch (OutOfMemoryError full) {
      return refuse(full);
    }
    if (e instanceof SnapshotException) {
      return BAD_SNAPSHOT;
    }
    return !isRefusal ? BUG : e instanceof IllegalStateException ? BAD_STATE : BAD_ARGUMENT;
  }
}
