package dev.keywire.keyboard.device;

import dev.keywire.bus.Scheduler;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.device.Wiring.Crossing;
import dev.keywire.keyboard.matrix.SwitchMatrix;

/** Reads the switches through a matrix without diodes, one column at a time, ghosts and all. */
abstract class MatrixScanner extends KeyScanner {
  private static final Key[] KEYS = Key.values();

  // Both are filled afresh for each use, so neither is saved.
  private final SwitchMatrix matrix = new SwitchMatrix(Wiring.COLUMNS, Wiring.ROWS);
  private final int[] rowsRead = new int[Wiring.COLUMNS];

  MatrixScanner(Scheduler scheduler, Contacts contacts, Profile.Scan timing, KeyEvents events) {
    super(scheduler, contacts, timing, events);
  }

  @Override
  void beginScan() {
    closeSwitchesAsAt(scheduler.now());
    for (int column = 0; column < Wiring.COLUMNS; column++) {
      rowsRead[column] = matrix.sense(1 << column);
    }
    if (hasRectangle()) {
      noticeGhosts();
    }
  }

  private void noticeGhosts() {
    for (Key key : KEYS) {
      Contact contact = contacts.of(key);
      if (contact != null && reads(contact)) {
        contacts.activate(contact);
      }
    }
  }

  @Override
  final boolean reads(Contact contact) {
    Crossing crossing = Wiring.of(contact.key);
    return (rowsRead[crossing.column()] & (1 << crossing.row())) != 0;
  }

  @Override
  final boolean isGhost(Key key) {
    closeSwitchesAsAt(Scheduler.NEVER);
    Crossing crossing = Wiring.of(key);
    return contacts.of(key) != null && matrix.isGhost(crossing.column(), crossing.row());
  }

  /** Whether this scan read four corners of a rectangle, of which any one might be a ghost. */
  final boolean hasRectangle() {
    for (int column = 0; column < Wiring.COLUMNS; column++) {
      if (isSideOfRectangle(column)) {
        return true;
      }
    }
    return false;
  }

  final boolean isSideOfRectangle(int column) {
    if (Integer.bitCount(rowsRead[column]) < 2) {
      return false;
    }
    for (int other = 0; other < Wiring.COLUMNS; other++) {
      if (other != column && (rowsRead[other] & rowsRead[column]) != 0) {
        return true;
      }
    }
    return false;
  }

  private void closeSwitchesAsAt(long time) {
    matrix.openAll();
    for (int i = 0; i < contacts.activeCount(); i++) {
      Contact contact = contacts.active(i);
      Crossing crossing = Wiring.of(contact.key);
      matrix.set(crossing.column(), crossing.row(), contact.conductsAt(time));
    }
  }
}
