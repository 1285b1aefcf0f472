#include "brake.h"

#include <algorithm>

// Time for the key to be sent and the guest to set the lights, but far short of the first repeat.
constexpr double kHeadStartSeconds = 0.04;

void Brake::apply(int64_t tick, int64_t hertz) {
  start_tick_ = slow(tick);
  start_time_ = std::chrono::steady_clock::now();
  hertz_ = hertz;
  is_on_ = true;
}

int64_t Brake::slow(int64_t tick) {
  if (is_on_) {
    std::chrono::duration<double> passed = std::chrono::steady_clock::now() - start_time_;
    double allowed = (kHeadStartSeconds + passed.count()) * static_cast<double>(hertz_);
    withheld_ = std::max(withheld_, tick - start_tick_ - static_cast<int64_t>(allowed));
  }
  return tick - withheld_;
}
