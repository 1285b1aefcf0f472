#include "clock.h"

#include <algorithm>

#include "bochs_api.h"

// The alarm waits 250 us at least, as Bochs's own keyboard does. Each edge on a wire is an event,
// and one late catch-up takes several for the price of one. It only makes an interrupt that much
// later.
constexpr int64_t kMostAlarmsASecond = 4000;

static int64_t bochs_tick() { return static_cast<int64_t>(bx_pc_system.time_ticks()); }

bool Clock::start(keywire *pc) {
  pc_ = pc;
  hertz_ = SIM->get_param_num(BXPN_IPS)->get64();
  timer_ = bx_pc_system.register_timer_ticks(this, on_alarm, 1, false, false, "Keywire");
  // The waits are not added to Bochs's clock, which would run its other timers in mid-instruction.
  return keywire_adapter_start(pc, now(), hertz_, 1) >= 0 &&
         keywire_adapter_patient(pc, nullptr, nullptr) >= 0;
}

int64_t Clock::now() { return brake_.slow(bochs_tick()); }

void Clock::keys_changed(bool any_is_down) {
  if (any_is_down) {
    brake_.apply(bochs_tick(), hertz_);
  } else {
    brake_.release();
  }
}

void Clock::catch_up() { keywire_adapter_catch_up(pc_, now()); }

void Clock::set_alarm() {
  int64_t tick = now();
  int64_t due = keywire_adapter_next_event_tick(pc_, tick);
  if (due == KEYWIRE_NEVER) {
    bx_pc_system.deactivate_timer(timer_);
  } else {
    bx_pc_system.activate_timer_ticks(timer_, std::max(due - tick, hertz_ / kMostAlarmsASecond),
                                      false);
  }
}

void Clock::on_alarm(void *clock) {
  static_cast<Clock *>(clock)->catch_up();
  static_cast<Clock *>(clock)->set_alarm();
}
