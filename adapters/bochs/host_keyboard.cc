#include "host_keyboard.h"

#include "key_names.h"

static void on_leds(void *, int lights) {
  DEV_kbd_set_indicator(0, BX_KBD_LED_SCRL, lights & 1);
  DEV_kbd_set_indicator(0, BX_KBD_LED_NUM, lights & 2);
  DEV_kbd_set_indicator(0, BX_KBD_LED_CAPS, lights & 4);
}

void HostKeyboard::connect(keywire *pc, Clock *clock) {
  pc_ = pc;
  clock_ = clock;
  DEV_register_default_keyboard(this, on_key, backlog);
  keywire_on_leds(pc, on_leds, nullptr);
}

bool HostKeyboard::on_key(void *keyboard, Bit32u event) {
  auto *self = static_cast<HostKeyboard *>(keyboard);
  unsigned number = event & ~BX_KEY_RELEASED;
  bool is_down = !(event & BX_KEY_RELEASED);
  const char *key = key_name(number);
  if (!key) return false;
  self->clock_->catch_up();
  (is_down ? keywire_key_down : keywire_key_up)(self->pc_, key);
  self->note_key(number, is_down);
  self->clock_->set_alarm();
  return true;
}

void HostKeyboard::note_key(unsigned number, bool is_down) {
  if (held_[number] == is_down) return;
  held_[number] = is_down;
  clock_->keys_changed(held_.any());
}

// Bochs turns pasted text into key events itself, and goes on while this is low.
Bit8u HostKeyboard::backlog(void *keyboard) {
  auto *self = static_cast<HostKeyboard *>(keyboard);
  self->clock_->catch_up();
  self->clock_->set_alarm();
  return keywire_is_ready_for_keys(self->pc_) > 0 ? 0 : BX_KBD_ELEMENTS;
}
