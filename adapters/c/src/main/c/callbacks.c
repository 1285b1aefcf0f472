/* The host's callbacks, as Callbacks.java calls them. */
#include "glue.h"

#define NAME(number) ((const char *)(uintptr_t)(number))
#define CALL(result, ...) ((result(*)(__VA_ARGS__))callback.function)

void kw_on(void *object, kw_event event, kw_function function, void *user) {
  kw_entry entry;
  if (kw_enter(&entry, object) < 0) return;
  entry.object->callbacks[event] = (kw_callback){function, user};
  kw_leave(&entry, 0);
}

static int dispatch(kw_callback callback, kw_event event, int64_t first, int64_t second,
                    int flags) {
  void *user = callback.user;
  switch (event) {
    case KW_READY_FOR_TYPING:
    case KW_REAL_OR_V86_MODE:
      return CALL(int, void *)(user);
    case KW_READ_MEMORY:
      return CALL(int, void *, int)(user, (int)first);
    case KW_INPUT_WAITING:
      CALL(void, void *)(user);
      break;
    case KW_IRQ:
      CALL(void, void *, int, int)(user, (int)first, flags);
      break;
    case KW_LINES:
      CALL(void, void *, int64_t, const char *, int, int)
      (user, first, NAME(second), flags & 1, flags >> 1);
      break;
    case KW_PROBE_IRQ:
      CALL(void, void *, int64_t, int, int)(user, first, (int)second, flags);
      break;
    case KW_WAITED:
      CALL(void, void *, int64_t)(user, first);
      break;
    case KW_STATE_CHANGED:
      CALL(void, void *, const char *, const char *)(user, NAME(first), NAME(second));
      break;
    case KW_SCANNED:
      CALL(void, void *, uint64_t, const char *)(user, (uint64_t)first, NAME(second));
      break;
    case KW_KEYSTROKE:
      CALL(void, void *, const char *, int)(user, NAME(first), flags);
      break;
    case KW_PRESSED:
    case KW_RELEASED:
      CALL(void, void *, const char *)(user, NAME(first));
      break;
    default:
      CALL(void, void *, int)(user, (int)first);
  }
  return 1;
}

int32_t kw_call_back(int64_t owner, int32_t event, int64_t first, int64_t second, int32_t flags) {
  kw_object *object = (kw_object *)(uintptr_t)owner;
  kw_callback callback = object->callbacks[event];
  if (event == KW_WAITED) object->waits++;
  if (!callback.function || object->is_freed) return 1;
  kw_entry *entry = kw_suspend();
  int answer = dispatch(callback, (kw_event)event, first, second, flags);
  kw_resume(entry);
  return answer;
}
