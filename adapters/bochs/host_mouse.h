#ifndef KEYWIRE_BOCHS_HOST_MOUSE_H
#define KEYWIRE_BOCHS_HOST_MOUSE_H

#include <keywire.h>

#include "clock.h"

// Takes the mouse while Bochs's window has captured it.
class HostMouse {
 public:
  void connect(keywire *pc, Clock *clock);

 private:
  static void on_event(void *mouse, int dx, int dy, int dz, unsigned buttons, bool absolute);
  static void on_capture(void *mouse, bool captured);

  keywire *pc_ = nullptr;
  Clock *clock_ = nullptr;
  int spare_x_ = 0;
  int spare_y_ = 0;
};

#endif
