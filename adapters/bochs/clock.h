#ifndef KEYWIRE_BOCHS_CLOCK_H
#define KEYWIRE_BOCHS_CLOCK_H

#include <keywire.h>

#include "brake.h"

// Keeps Keywire in step with Bochs's ticks, by one timer that is off while nothing is due.
class Clock {
 public:
  // Returns false, with keywire_error(), for a machine that has no 8042.
  bool start(keywire *pc);
  // The tick to give to Keywire.
  int64_t now();
  // Call it when a key goes down or up.
  void keys_changed(bool any_is_down);
  // Call it before giving input.
  void catch_up();
  // Call it after anything that may have changed what is due.
  void set_alarm();

 private:
  static void on_alarm(void *clock);

  keywire *pc_ = nullptr;
  int timer_ = 0;
  int64_t hertz_ = 0;
  Brake brake_;
};

#endif
