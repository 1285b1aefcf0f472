package dev.keywire.keyboard.device;

/**
 * The EM83053's scan. Its datasheet says only that phantom keys are detected, so this does the
 * usual thing: a new key that might be a ghost is held back for as long as that is so.
 */
final class ElanScanner extends MatrixScanner {
  ElanScanner(Parts parts, KeyEvents events) {
    super(parts, events);
  }

  @Override
  boolean admits(Contact contact) {
    return !isCorner(contact.key);
  }
}
