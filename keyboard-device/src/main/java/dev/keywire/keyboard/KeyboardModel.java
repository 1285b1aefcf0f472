package dev.keywire.keyboard;

import dev.keywire.bus.UserText;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;

/** The keyboards that can be plugged in. */
public enum KeyboardModel {
  /** IBM's Enhanced keyboard, with the keys of both the 101- and the 102-key version. */
  MODEL_M("model-m", "IBM Enhanced, 101/102 keys; detects an XT", KeySet.ENHANCED),
  /** IBM's 83-key PC and XT keyboard, which takes no commands and has no lights. */
  MODEL_F_XT("model-f-xt", "IBM PC/XT, 83 keys; XT protocol only", KeySet.XT),
  /** IBM's 84-key AT keyboard, which knows only scan code set 2. */
  MODEL_F_AT("model-f-at", "IBM PC/AT, 84 keys; set 2 only, no ID", KeySet.AT),
  /** A 101/102-key board around Zilog's Z8602. */
  ZILOG_Z8602("zilog-z8602", "Zilog Z8602 encoder; six keys at once, XT switch", KeySet.ENHANCED),
  /** A Windows and multimedia board around Elan's EM83053. */
  ELAN_EM83053("elan-em83053", "Elan EM83053 encoder; Windows, media and Fn keys", KeySet.EVERY),
  /** National Semiconductor's MF2 design for the COP888CL. */
  NATIONAL_COP8("national-cop8", "National COP888CL; ghost error code, XT jumper", KeySet.ENHANCED),
  /** No one maker's: every key, no ghosts, and as little delay as the wire allows. */
  GENERIC("generic", "Every key, no ghosts, and little delay", KeySet.EVERY);

  private final String id;
  private final String description;
  private final KeySet keySet;

  KeyboardModel(String id, String description, KeySet keySet) {
    this.id = id;
    this.description = description;
    this.keySet = keySet;
  }

  /** Returns the name that users type, such as {@code model-m}. */
  public String id() {
    return id;
  }

  /** Returns a few words for a list of models. */
  public String description() {
    return description;
  }

  /**
   * Returns the model with this {@link #id}, in any letter case.
   *
   * @throws IllegalArgumentException if there is none; the message names the choices
   */
  public static KeyboardModel parse(String id) {
    return UserText.choose("keyboard", id, values(), KeyboardModel::id);
  }

  /** Returns the keys that are on the board. */
  public Set<Key> keys() {
    return Collections.unmodifiableSet(keySet.keys());
  }

  /** Returns whether the key is on the board. */
  public boolean has(Key key) {
    return keySet.has(key);
  }

  /**
   * Returns the key of this board that goes down when a host presses {@code key}: the key itself if
   * the board has it, or else the one that did its job, such as keypad 8 for the up arrow on the
   * 83- and 84-key boards. A key with neither, such as F11 on those boards, is ignored.
   */
  public Optional<Key> keyFor(Key key) {
    Key found = has(key) ? key : KeySet.forerunnerOf(key);
    return has(found) ? Optional.of(found) : Optional.empty();
  }

  /** Returns whether the keyboard can use the one-way protocol of the PC and XT. */
  public boolean speaksXt() {
    return this != MODEL_F_AT && this != ELAN_EM83053;
  }

  /** Returns whether the keyboard can use the two-way protocol of the AT and PS/2. */
  public boolean speaksAt() {
    return this != MODEL_F_XT;
  }
}
