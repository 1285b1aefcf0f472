#ifndef KEYWIRE_BOCHS_DEVICE_H
#define KEYWIRE_BOCHS_DEVICE_H

#include <keywire.h>

#include "bochs_api.h"
#include "clock.h"
#include "host_keyboard.h"
#include "host_mouse.h"
#include "motherboard.h"
#include "saved_state.h"

// Keywire as one of Bochs's devices, in place of its controller, keyboard and mouse.
class Device : public bx_devmodel_c {
 public:
  Device();
  ~Device() override;
  void init() override;
  void reset(unsigned type) override;
  void register_state() override;
  void after_restore_state() override;

 private:
  void announce();

  keywire *pc_ = nullptr;
  Clock clock_;
  Motherboard board_;
  HostKeyboard keyboard_;
  HostMouse mouse_;
  SavedState state_;
};

#endif
