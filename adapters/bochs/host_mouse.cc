#include "host_mouse.h"

#include "bochs_api.h"

// Two pixels make a count, as with Bochs's own mouse. An odd one is kept for the next movement.
static int counts(int pixels, int *spare) {
  pixels += *spare;
  *spare = pixels % 2;
  return pixels / 2;
}

void HostMouse::connect(keywire *pc, Clock *clock) {
  pc_ = pc;
  clock_ = clock;
  DEV_register_default_mouse(this, on_event, on_capture);
}

void HostMouse::on_event(void *mouse, int dx, int dy, int dz, unsigned buttons, bool absolute) {
  auto *self = static_cast<HostMouse *>(mouse);
  self->clock_->catch_up();
  // Absolute positions are for a tablet. Bochs counts the wheel away from the user.
  if (!absolute) {
    keywire_move_mouse(self->pc_, counts(dx, &self->spare_x_), counts(dy, &self->spare_y_), -dz);
  }
  keywire_mouse_button(self->pc_, "left", (buttons & 1) != 0);
  keywire_mouse_button(self->pc_, "right", (buttons & 2) != 0);
  keywire_mouse_button(self->pc_, "middle", (buttons & 4) != 0);
  self->clock_->set_alarm();
}

// Bochs does not pass on the release of a button that is down when it lets the mouse go.
void HostMouse::on_capture(void *mouse, bool captured) {
  if (!captured) on_event(mouse, 0, 0, 0, 0, false);
}
