/* The host's callbacks, and the functions that take one as an argument. */
#include "glue.h"

void kw_on(void *object, kw_event event, kw_function function, void *user) {
  kw_entry entry;
  if (kw_enter(&entry, object) < 0) return;
  entry.object->callbacks[event] = (kw_callback){function, user};
  kw_leave(&entry, 0);
}

int32_t kw_has_callback(int64_t owner, int32_t event) {
  kw_object *object = (kw_object *)(uintptr_t)owner;
  return object->callbacks[event].function && !object->is_freed;
}

int32_t kw_call_back(int64_t owner, int32_t event, int64_t first, int64_t second, int64_t third,
                     int64_t fourth) {
  kw_callback callback = ((kw_object *)(uintptr_t)owner)->callbacks[event];
  kw_entry *entry = kw_suspend();
  int answer = kw_run_callback(callback, (kw_event)event, ARGS(first, second, third, fourth));
  kw_resume(entry);
  return answer;
}

int keywire_adapter_patient(keywire *pc, void (*wait_states)(void *, int64_t), void *user) {
  int result = kw_int(pc, KW_GLUE_PATIENT, NULL);
  if (result == 0) kw_on(pc, KW_ON_HOST_WAITED, (kw_function)wait_states, user);
  return result;
}

int keywire_bios_has_room(int (*read_byte)(void *, int), void *user) {
  if (!read_byte) return kw_fail(KEYWIRE_BAD_ARGUMENT, "read_byte is a null pointer");
  kw_object memory = {.callbacks[KW_ON_READ_MEMORY] = {(kw_function)read_byte, user}};
  return kw_int(&kw_statics, KW_GLUE_HAS_ROOM, ARGS(PTR(&memory)));
}

int keywire_attach_probe(keywire *pc, void (*lines)(void *, int64_t, const char *, int, int),
                         void (*irq)(void *, int64_t, int, int), void *user) {
  kw_on(pc, KW_ON_PROBE_LINES, (kw_function)lines, user);
  kw_on(pc, KW_ON_PROBE_IRQ, (kw_function)irq, user);
  return kw_int(pc, KW_GLUE_SET_PROBED, ARGS(true));
}

int keywire_detach_probe(keywire *pc) { return kw_int(pc, KW_GLUE_SET_PROBED, ARGS(false)); }
