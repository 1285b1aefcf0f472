package dev.keywire.keyboard.device;

import dev.keywire.bus.Scheduler;

/**
 * The EM83053's scan. Its datasheet says only that phantom keys are detected, so this does the
 * usual thing: a new key that might be a ghost is held back for as long as that is so.
 */
final class ElanScanner extends MatrixScanner {
  ElanScanner(Scheduler scheduler, Contacts contacts, Profile.Scan timing, KeyEvents events) {
    super(scheduler, contacts, timing, events);
  }

  @Override
  boolean admits(Contact contact) {
    return !isCorner(contact.key);
  }
}
