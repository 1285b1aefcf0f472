/* Help for hosts, but for what lag.c has of the adapter. */
#include "glue.h"

int keywire_adapter_start(keywire *pc, int64_t tick, int64_t crystal, int divider) {
  return kw_int(pc, "startAdapter", ARGS(tick, crystal, divider));
}

int keywire_adapter_patient(keywire *pc, void (*wait_states)(void *, int64_t), void *user) {
  int result = kw_int(pc, "adapter.patient", ARGS(0));
  if (result == 0) kw_on(pc, KW_WAITED, (kw_function)wait_states, user);
  return result;
}

int keywire_adapter_write_port(keywire *pc, int64_t tick, int port, int value) {
  return kw_int(pc, "adapter.writePort", ARGS(tick, port, value));
}

int keywire_adapter_save(keywire *pc, int64_t tick, void *snapshot, size_t capacity) {
  return kw_bytes(pc, "adapter.save", ARGS(tick), snapshot, capacity);
}

int keywire_adapter_restore(keywire *pc, const void *snapshot, size_t size) {
  return kw_int(pc, "adapter.restore", ARGS(0, PTR(snapshot), (int64_t)size));
}

int64_t keywire_nanos_at(int64_t tick, int64_t crystal, int divider) {
  return kw_long(&kw_statics, "nanosAt", ARGS(tick, crystal, divider));
}

int64_t keywire_first_tick_at(int64_t nanos, int64_t crystal, int divider) {
  return kw_long(&kw_statics, "firstTickAt", ARGS(nanos, crystal, divider));
}

int keywire_bios_has_room(int (*read_byte)(void *, int), void *user) {
  if (!read_byte) return kw_fail(KEYWIRE_BAD_ARGUMENT, "read_byte is a null pointer");
  kw_object memory = {.callbacks[KW_READ_MEMORY] = {(kw_function)read_byte, user}};
  return kw_int(&kw_statics, "hasRoom", ARGS(PTR(&memory)));
}

const char *keywire_key_from_usb_usage(int usage) {
  return kw_name(&kw_statics, "Key.fromUsbUsage", ARGS(usage));
}

const char *keywire_key_from_set1(int make_code) {
  return kw_name(&kw_statics, "Key.fromSet1", ARGS(make_code));
}

const char *keywire_key_parse(const char *key) {
  return kw_name(&kw_statics, "Key.parse", ARGS(PTR(key)));
}

int keywire_key_usb_usage(const char *key) {
  return kw_int(&kw_statics, "Key.usbUsage", ARGS(PTR(key)));
}

keywire_alt_gr *keywire_alt_gr_new(void (*press)(void *, const char *),
                                   void (*release)(void *, const char *), void *user) {
  if (!press || !release) {
    kw_fail(KEYWIRE_BAD_ARGUMENT, "press or release is a null pointer");
    return NULL;
  }
  keywire_alt_gr *filter = kw_new("newAltGrFilter", NULL);
  if (!filter) return NULL;
  kw_on(filter, KW_PRESSED, (kw_function)press, user);
  kw_on(filter, KW_RELEASED, (kw_function)release, user);
  return filter;
}

void keywire_alt_gr_free(keywire_alt_gr *filter) { kw_free(filter); }

int keywire_alt_gr_key_down(keywire_alt_gr *filter, const char *key, int64_t now) {
  return kw_int(filter, "keyDown", ARGS(PTR(key), now));
}

int keywire_alt_gr_key_up(keywire_alt_gr *filter, const char *key) {
  return kw_int(filter, "keyUp", ARGS(PTR(key)));
}

int keywire_alt_gr_poll(keywire_alt_gr *filter, int64_t now) {
  return kw_int(filter, "poll", ARGS(now));
}

int keywire_alt_gr_clear(keywire_alt_gr *filter) { return kw_int(filter, "clear", NULL); }
