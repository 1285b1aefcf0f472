/* The Cambridge Z88. */
#include "glue.h"

keywire_z88 *keywire_z88_new(const char *options) { return kw_new("newZ88", options); }

void keywire_z88_free(keywire_z88 *z88) { kw_free(z88); }

void keywire_z88_on_clock(keywire_z88 *z88, void (*callback)(void *, int), void *user) {
  kw_on(z88, KW_CLOCK, (kw_function)callback, user);
}

void keywire_z88_on_interrupt(keywire_z88 *z88, void (*callback)(void *, int), void *user) {
  kw_on(z88, KW_INTERRUPT, (kw_function)callback, user);
}

void keywire_z88_on_display(keywire_z88 *z88, void (*callback)(void *, int), void *user) {
  kw_on(z88, KW_DISPLAY, (kw_function)callback, user);
}

void keywire_z88_on_state_changed(keywire_z88 *z88,
                                  void (*callback)(void *, const char *, const char *),
                                  void *user) {
  kw_on(z88, KW_STATE_CHANGED, (kw_function)callback, user);
}

void keywire_z88_on_scanned(keywire_z88 *z88, void (*callback)(void *, uint64_t, const char *),
                            void *user) {
  kw_on(z88, KW_SCANNED, (kw_function)callback, user);
}

void keywire_z88_on_keystroke(keywire_z88 *z88, void (*callback)(void *, const char *, int),
                              void *user) {
  kw_on(z88, KW_KEYSTROKE, (kw_function)callback, user);
}

void keywire_z88_on_released(keywire_z88 *z88, void (*callback)(void *, const char *), void *user) {
  kw_on(z88, KW_RELEASED, (kw_function)callback, user);
}

const char *keywire_z88_key_at(int bit) { return kw_name(&kw_statics, "Z88Key.at", ARGS(bit)); }

int keywire_z88_advance_to(keywire_z88 *z88, int64_t nanos) {
  return kw_int(z88, "advanceTo", ARGS(nanos));
}

int64_t keywire_z88_now(keywire_z88 *z88) { return kw_long(z88, "now", NULL); }

int64_t keywire_z88_next_event_time(keywire_z88 *z88) {
  return kw_long(z88, "nextEventTime", NULL);
}

int keywire_z88_read_port(keywire_z88 *z88, int port) {
  return kw_int(z88, "readPort", ARGS(port));
}

void keywire_z88_write_port(keywire_z88 *z88, int port, int value) {
  kw_int(z88, "writePort", ARGS(port, value));
}

int keywire_z88_halt(keywire_z88 *z88, int register_i) {
  return kw_int(z88, "halt", ARGS(register_i));
}

int keywire_z88_wake(keywire_z88 *z88) { return kw_int(z88, "wake", NULL); }

int keywire_z88_set_host_interrupt(keywire_z88 *z88, int raised) {
  return kw_int(z88, "setHostInterrupt", ARGS(raised));
}

int keywire_z88_set_flap_open(keywire_z88 *z88, int open) {
  return kw_int(z88, "setFlapOpen", ARGS(open));
}

int keywire_z88_key_down(keywire_z88 *z88, const char *key) {
  return kw_int(z88, "keyDown", ARGS(PTR(key)));
}

int keywire_z88_key_up(keywire_z88 *z88, const char *key) {
  return kw_int(z88, "keyUp", ARGS(PTR(key)));
}

int keywire_z88_release_all(keywire_z88 *z88) { return kw_int(z88, "releaseAll", NULL); }

int keywire_z88_type(keywire_z88 *z88, const char *text) {
  return kw_int(z88, "type", ARGS(PTR(text)));
}

int keywire_z88_cancel_typing(keywire_z88 *z88) { return kw_int(z88, "cancelTyping", NULL); }

int keywire_z88_is_typing(keywire_z88 *z88) { return kw_int(z88, "isTyping", NULL); }

int keywire_z88_set_contact(keywire_z88 *z88, const char *key, int closed) {
  return kw_int(z88, "setContact", ARGS(PTR(key), closed));
}

int keywire_z88_is_closed(keywire_z88 *z88, const char *key) {
  return kw_int(z88, "isClosed", ARGS(PTR(key)));
}

int keywire_z88_is_ghost(keywire_z88 *z88, const char *key) {
  return kw_int(z88, "isGhost", ARGS(PTR(key)));
}

int keywire_z88_address_lines(keywire_z88 *z88) { return kw_int(z88, "addressLines", NULL); }

int keywire_z88_data_lines(keywire_z88 *z88, int address_lines) {
  return kw_int(z88, "dataLines", ARGS(address_lines));
}

const char *keywire_z88_cpu_state(keywire_z88 *z88) { return kw_name(z88, "cpuState", NULL); }

int keywire_z88_is_interrupt_raised(keywire_z88 *z88) {
  return kw_int(z88, "isInterruptRaised", NULL);
}

int keywire_z88_is_display_on(keywire_z88 *z88) { return kw_int(z88, "isDisplayOn", NULL); }

int keywire_z88_typed_text(keywire_z88 *z88, char *text, size_t capacity) {
  return kw_text(z88, "typedText", text, capacity);
}

int keywire_z88_save(keywire_z88 *z88, void *snapshot, size_t capacity) {
  return kw_bytes(z88, "save", NULL, snapshot, capacity);
}

int keywire_z88_restore(keywire_z88 *z88, const void *snapshot, size_t size) {
  return kw_int(z88, "restore", ARGS(PTR(snapshot), (int64_t)size));
}

int keywire_z88_power_cycle(keywire_z88 *z88) { return kw_int(z88, "powerCycle", NULL); }
