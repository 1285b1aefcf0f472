package dev.keywire.bus;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The state of a tree of parts as named values, on its way out of them or back in.
 *
 * <p>Each method takes a field's present value and returns the value it should have: the same one
 * when saving, the stored one when restoring. The names, and those of enum constants, are part of
 * the snapshot format.
 */
public final class State {
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  private final Map<String, String> fields;
  private final boolean restoring;
  private String path = "";

  private State(Map<String, String> fields, boolean restoring) {
    this.fields = fields;
    this.restoring = restoring;
  }

  /** The fields of {@code root}, by dotted path. */
  public static Map<String, String> save(Stateful root) {
    State state = new State(new LinkedHashMap<>(), false);
    root.transfer(state);
    return state.fields;
  }

  /**
   * Puts saved fields back.
   *
   * @throws IllegalArgumentException if a field is missing, unknown or impossible, in which case
   *     {@code root} is left half restored
   */
  public static void restore(Stateful root, Map<String, String> fields) {
    State state = new State(new LinkedHashMap<>(fields), true);
    root.transfer(state);
    if (!state.fields.isEmpty()) {
      throw state.fault(state.fields.keySet().iterator().next(), "is unknown");
    }
  }

  public boolean isRestoring() {
    return restoring;
  }

  /** Whether a field that is not always saved is waiting to be restored. */
  public boolean holds(String name) {
    return restoring && fields.containsKey(path + name);
  }

  public void part(String name, Stateful part) {
    String outer = path;
    path = outer + name + ".";
    part.transfer(this);
    path = outer;
  }

  public String text(String name, String value) {
    if (!restoring) {
      if (fields.put(path + name, value) != null) {
        throw new IllegalStateException("two fields are named " + path + name);
      }
      return value;
    }
    String stored = fields.remove(path + name);
    if (stored == null) {
      throw fault(name, "is missing");
    }
    return stored;
  }

  public long number(String name, long value, long min, long max) {
    return parse(name, text(name, Long.toString(value)), min, max);
  }

  public int integer(String name, int value, int min, int max) {
    return (int) number(name, value, min, max);
  }

  public int octet(String name, int value) {
    return integer(name, value, 0, 0xFF);
  }

  /** An instant or a duration. */
  public long time(String name, long value) {
    return number(name, value, 0, Scheduler.END_OF_TIME + Nanos.SECOND);
  }

  public boolean flag(String name, boolean value) {
    return integer(name, value ? 1 : 0, 0, 1) == 1;
  }

  public <E extends Enum<E>> E choice(String name, E value) {
    String stored = text(name, value.name());
    for (E candidate : value.getDeclaringClass().getEnumConstants()) {
      if (candidate.name().equals(stored)) {
        return candidate;
      }
    }
    throw impossible(name);
  }

  /** Items that are each spelled as one word, for the caller to read back. */
  public <T> Iterable<String> words(
      String name, Collection<T> items, Function<T, String> spelling) {
    return WORDS.split(text(name, items.stream().map(spelling).collect(joining(" "))));
  }

  /** A list of any length up to {@code maxLength}. */
  public int[] list(String name, int[] values, int maxLength, int min, int max) {
    List<String> items = WORDS.limit(maxLength + 1).splitToList(text(name, Ints.join(" ", values)));
    require(items.size() <= maxLength, name);
    int[] result = new int[items.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = (int) parse(name, items.get(i), min, max);
    }
    return result;
  }

  /** An array of fixed length, restored in place. */
  public void array(String name, int[] values, int min, int max) {
    int[] stored = list(name, values, values.length, min, max);
    require(stored.length == values.length, name);
    System.arraycopy(stored, 0, values, 0, values.length);
  }

  /** Rejects a field whose value does not fit the others. */
  public void require(boolean possible, String name) {
    if (!possible) {
      throw impossible(name);
    }
  }

  private long parse(String name, String text, long min, long max) {
    Long value = Longs.tryParse(text);
    if (value == null || value < min || value > max) {
      throw impossible(name);
    }
    return value;
  }

  private IllegalArgumentException impossible(String name) {
    return fault(name, "has an impossible value");
  }

  private IllegalArgumentException fault(String name, String problem) {
    return new IllegalArgumentException("field " + path + name + " " + problem);
  }
}
