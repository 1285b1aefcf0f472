#ifndef KEYWIRE_BOCHS_SAVED_STATE_H
#define KEYWIRE_BOCHS_SAVED_STATE_H

#include <keywire.h>

#include "bochs_api.h"
#include "clock.h"

// Keeps Keywire's snapshot in Bochs's saved state, as the file keywire.snapshot.
class SavedState {
 public:
  ~SavedState();
  void connect(keywire *pc, Clock *clock, logfunctions *log);
  // Bochs passes over a file that is missing without a word.
  void stop_if_snapshot_was_missing();

 private:
  static void save(void *state, FILE *file);
  static void restore(void *state, FILE *file);
  void stop_if_saved_without_keywire();

  keywire *pc_ = nullptr;
  Clock *clock_ = nullptr;
  logfunctions *log_ = nullptr;
  // Bochs copies the file here as it restores, and would put it ahead of the next snapshot.
  FILE *copy_ = nullptr;
  bool restored_ = false;
};

#endif
