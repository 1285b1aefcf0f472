#ifndef KEYWIRE_BOCHS_BRAKE_H
#define KEYWIRE_BOCHS_BRAKE_H

#include <chrono>
#include <cstdint>

// Bochs's ticks often run at many times real time, so that a tap would last long enough to repeat.
// While it is on, this holds a count of ticks to the pace of the wall clock.
class Brake {
 public:
  void apply(int64_t tick, int64_t hertz);
  void release() { is_on_ = false; }
  // Takes Bochs's tick, and returns Keywire's.
  int64_t slow(int64_t tick);

 private:
  bool is_on_ = false;
  int64_t hertz_ = 0;
  int64_t withheld_ = 0;
  int64_t start_tick_ = 0;
  std::chrono::steady_clock::time_point start_time_;
};

#endif
