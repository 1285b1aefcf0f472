package dev.keywire.keyboard.device;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.bus.Nanos;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.KeyboardModel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A board's switches. Those that a scan must look at are listed in the order in which they moved,
 * so that keys which a host hands over at one instant are reported in that order.
 */
final class Contacts implements Stateful {
  private static final long MAX_BOUNCE = Nanos.SECOND;

  private final Map<Key, Contact> byHostKey = new EnumMap<>(Key.class);
  private final Set<Key> hostKeysDown = EnumSet.noneOf(Key.class);
  private final List<Contact> active;
  private long bounce;

  Contacts(KeyboardModel model) {
    for (Key key : model.keys()) {
      byHostKey.put(key, new Contact(key));
    }
    active = new ArrayList<>(byHostKey.size());
    for (Key key : Key.values()) {
      model.keyFor(key).map(byHostKey::get).ifPresent(contact -> byHostKey.put(key, contact));
    }
  }

  /** The switch that this key of the host's works, if any. */
  @Nullable Contact of(Key key) {
    return byHostKey.get(key);
  }

  /** Returns whether a switch moved. */
  boolean set(Key key, boolean closed, long now) {
    Contact contact = of(key);
    if (contact == null || !(closed ? hostKeysDown.add(key) : hostKeysDown.remove(key))) {
      return false;
    }
    boolean wasClosed = contact.isClosed();
    contact.holders += closed ? 1 : -1;
    if (contact.isClosed() == wasClosed) {
      return false;
    }
    contact.bouncesUntil = now + bounce;
    active.remove(contact);
    active.add(contact);
    return true;
  }

  boolean isClosed(Key key) {
    Contact contact = of(key);
    return contact != null
        && (contact.key == key ? contact.isClosed() : hostKeysDown.contains(key));
  }

  long bounce() {
    return bounce;
  }

  void setBounce(long bounce) {
    checkArgument(bounce >= 0 && bounce <= MAX_BOUNCE, "bounce must be from 0 to 1 s");
    this.bounce = bounce;
  }

  int activeCount() {
    return active.size();
  }

  Contact active(int position) {
    return active.get(position);
  }

  /** Has scans look at a switch that did not move, because it reads as a ghost. */
  void activate(Contact contact) {
    if (!active.contains(contact)) {
      contact.bouncesUntil = 0;
      active.add(contact);
    }
  }

  void deactivate(int position) {
    active.remove(position);
  }

  @Override
  public void transfer(State state) {
    bounce = state.number("bounce", bounce, 0, MAX_BOUNCE);
    List<Key> held = SavedKeys.transfer(state, "held", hostKeysDown);
    List<Key> order = SavedKeys.transfer(state, "active", activeKeys());
    if (state.isRestoring()) {
      state.require(byHostKey.keySet().containsAll(held), "held");
      releaseAll();
      held.forEach(key -> set(key, true, 0));
      List<Key> closed = activeKeys();
      state.require(order.containsAll(closed), "active");
      active.clear();
      for (Key key : order) {
        Contact contact = of(key);
        state.require(contact != null && contact.key == key, "active");
        active.add(contact);
      }
    }
    for (Contact contact : active) {
      state.part(contact.key.code(), contact);
    }
  }

  private List<Key> activeKeys() {
    return active.stream().map(contact -> contact.key).toList();
  }

  private void releaseAll() {
    for (Contact contact : active) {
      contact.holders = 0;
      contact.down = false;
      contact.agreeingScans = 0;
    }
    active.clear();
    hostKeysDown.clear();
  }
}
