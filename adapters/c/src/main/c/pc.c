/* A PC's subsystem, but for what lag.c has. */
#include "glue.h"

keywire *keywire_new(const char *options) { return kw_new("new", options); }

void keywire_free(keywire *pc) { kw_free(pc); }

void keywire_on_irq(keywire *pc, void (*callback)(void *, int, int), void *user) {
  kw_on(pc, KW_IRQ, (kw_function)callback, user);
}

void keywire_on_a20(keywire *pc, void (*callback)(void *, int), void *user) {
  kw_on(pc, KW_A20, (kw_function)callback, user);
}

void keywire_on_a20_written(keywire *pc, void (*callback)(void *, int), void *user) {
  kw_on(pc, KW_A20_WRITTEN, (kw_function)callback, user);
}

void keywire_on_reset(keywire *pc, void (*callback)(void *, int), void *user) {
  kw_on(pc, KW_RESET, (kw_function)callback, user);
}

void keywire_on_leds(keywire *pc, void (*callback)(void *, int), void *user) {
  kw_on(pc, KW_LEDS, (kw_function)callback, user);
}

void keywire_on_read_memory(keywire *pc, int (*callback)(void *, int), void *user) {
  kw_on(pc, KW_READ_MEMORY, (kw_function)callback, user);
}

void keywire_on_is_in_real_or_v86_mode(keywire *pc, int (*callback)(void *), void *user) {
  kw_on(pc, KW_REAL_OR_V86_MODE, (kw_function)callback, user);
}

void keywire_on_ready_for_typing(keywire *pc, int (*callback)(void *), void *user) {
  kw_on(pc, KW_READY_FOR_TYPING, (kw_function)callback, user);
}

void keywire_on_input_waiting(keywire *pc, void (*callback)(void *), void *user) {
  kw_on(pc, KW_INPUT_WAITING, (kw_function)callback, user);
}

int keywire_tap(keywire *pc, const char *chord) { return kw_int(pc, "tap", ARGS(PTR(chord))); }

int keywire_release_all(keywire *pc) { return kw_int(pc, "releaseAll", NULL); }

int keywire_type(keywire *pc, const char *text, const char *layout) {
  return kw_int(pc, "type", ARGS(PTR(text), PTR(layout)));
}

int keywire_type_with_braces(keywire *pc, const char *text, const char *layout) {
  return kw_int(pc, "typeWithBraces", ARGS(PTR(text), PTR(layout)));
}

int keywire_cancel_typing(keywire *pc) { return kw_int(pc, "cancelTyping", NULL); }

int keywire_move_mouse(keywire *pc, int dx, int dy, int dz) {
  return kw_int(pc, "moveMouse", ARGS(dx, dy, dz));
}

int keywire_mouse_button(keywire *pc, const char *button, int down) {
  return kw_int(pc, "mouseButton", ARGS(PTR(button), down));
}

int keywire_is_typing(keywire *pc) { return kw_int(pc, "isTyping", NULL); }

int keywire_is_ready_for_keys(keywire *pc) { return kw_int(pc, "isReadyForKeys", NULL); }

int keywire_inbox_key_down(keywire *pc, const char *key) {
  return kw_int(pc, "inbox.keyDown", ARGS(PTR(key)));
}

int keywire_inbox_key_up(keywire *pc, const char *key) {
  return kw_int(pc, "inbox.keyUp", ARGS(PTR(key)));
}

int keywire_inbox_tap(keywire *pc, const char *chord) {
  return kw_int(pc, "inbox.tap", ARGS(PTR(chord)));
}

int keywire_inbox_release_all(keywire *pc) { return kw_int(pc, "inbox.releaseAll", NULL); }

int keywire_inbox_type(keywire *pc, const char *text, const char *layout) {
  return kw_int(pc, "inbox.type", ARGS(PTR(text), PTR(layout)));
}

int keywire_inbox_type_with_braces(keywire *pc, const char *text, const char *layout) {
  return kw_int(pc, "inbox.typeWithBraces", ARGS(PTR(text), PTR(layout)));
}

int keywire_inbox_cancel_typing(keywire *pc) { return kw_int(pc, "inbox.cancelTyping", NULL); }

int keywire_inbox_move_mouse(keywire *pc, int dx, int dy, int dz) {
  return kw_int(pc, "inbox.moveMouse", ARGS(dx, dy, dz));
}

int keywire_inbox_mouse_button(keywire *pc, const char *button, int down) {
  return kw_int(pc, "inbox.mouseButton", ARGS(PTR(button), down));
}

int keywire_save(keywire *pc, void *snapshot, size_t capacity) {
  return kw_bytes(pc, "save", NULL, snapshot, capacity);
}

int keywire_restore(keywire *pc, const void *snapshot, size_t size) {
  return kw_int(pc, "restore", ARGS(PTR(snapshot), (int64_t)size));
}

int keywire_power_cycle(keywire *pc) { return kw_int(pc, "powerCycle", NULL); }

int keywire_configuration(keywire *pc, char *text, size_t capacity) {
  return kw_text(pc, "configuration.toString", text, capacity);
}

int keywire_incompatibility(keywire *pc, char *text, size_t capacity) {
  return kw_text(pc, "configuration.incompatibility", text, capacity);
}
