package dev.keywire;

import dev.keywire.z88.Z88;
import java.util.List;
import java.util.Map;

/**
 * One of a builder's options, for a host that takes them from its command line, its configuration
 * file or a dialog. Keywire's own commands, adapters and other languages all ask this table.
 *
 * @param <B> the builder that it sets
 */
public interface Option<B> {
  /** What an option takes. */
  enum Kind {
    /** One of its {@link #choices}, as a {@code String}. */
    CHOICE,
    /** A {@code Boolean}, written as true or false. */
    FLAG,
    /** An {@code Integer} from 0 to 255, written in hexadecimal: BF, 0xBF, $BF or BFh. */
    BYTE,
    /** A {@code Double} of degrees Celsius, written as 21.5 or 21,5 °C; or the text none. */
    TEMPERATURE,
    /** A {@code byte[]}, which the host reads from the file that its user names. */
    ROM
  }

  /** Returns the options of a PC. */
  static List<Option<Keywire.Builder>> ofPc() {
    return List.copyOf(Options.ALL);
  }

  /** Returns the options of a Z88. */
  static List<Option<Z88.Builder>> ofZ88() {
    return Z88Options.ALL;
  }

  /** Returns its name in Java and JavaScript, such as {@code inputPort}. */
  String name();

  /** Returns its name on the command line and in C, such as {@code input-port}. */
  String id();

  /** Returns what it takes. */
  Kind kind();

  /**
   * Returns a sentence or two that say what it does, on which machines, and what its default is.
   */
  String description();

  /** Returns the ids that a choice takes, in order, each with a few words or none. */
  Map<String, String> choices();

  /** Returns whether a machine has a place for it. */
  boolean isOn(Machine machine);

  /**
   * Sets it from the text that a user has typed.
   *
   * @throws IllegalArgumentException naming the option and what it takes
   */
  void parse(B builder, String text);

  /**
   * Sets it to a value of the class that its {@link Kind} names.
   *
   * @throws IllegalArgumentException if the value is out of range
   */
  void set(B builder, Object value);
}
