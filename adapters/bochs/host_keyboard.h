#ifndef KEYWIRE_BOCHS_HOST_KEYBOARD_H
#define KEYWIRE_BOCHS_HOST_KEYBOARD_H

#include <keywire.h>

#include <bitset>

#include "bochs_api.h"
#include "clock.h"

// Takes the keys that are typed or pasted in Bochs's window, and shows the lights in its status
// bar.
class HostKeyboard {
 public:
  void connect(keywire *pc, Clock *clock);

 private:
  static bool on_key(void *keyboard, Bit32u event);
  static Bit8u backlog(void *keyboard);
  void note_key(unsigned number, bool is_down);

  keywire *pc_ = nullptr;
  Clock *clock_ = nullptr;
  std::bitset<BX_KEY_NBKEYS> held_;
};

#endif
