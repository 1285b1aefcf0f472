/* The core's calls, by the kind of their result. */
#include <string.h>

#include "glue.h"

/* Its handle is 0. */
kw_object kw_statics = {.lag = KW_LAG_AT_FIRST};

static int64_t invoke(void *object, int number, const int64_t *arguments, kw_out *out) {
  kw_entry entry;
  int code = kw_enter(&entry, object);
  if (code < 0) return code;
  if (number & KW_FROM_ANY_THREAD) {
    kw_end_lag_for_inbox(entry.object);
  } else {
    kw_end_lag(entry.object);
  }
  return kw_leave(&entry, kw_core_call(entry.object->handle, number & ~KW_FROM_ANY_THREAD,
                                       PTR(arguments), PTR(out)));
}

int64_t kw_bits(double number) {
  int64_t bits;
  memcpy(&bits, &number, sizeof bits);
  return bits;
}

int64_t kw_long(void *object, int number, const int64_t *arguments) {
  return invoke(object, number, arguments, NULL);
}

int kw_int(void *object, int number, const int64_t *arguments) {
  return (int)invoke(object, number, arguments, NULL);
}

const char *kw_name(void *object, int number, const int64_t *arguments) {
  kw_out out = {.capacity = -1};
  if (invoke(object, number, arguments, &out) == 0 && !out.buffer) {
    kw_fail(KEYWIRE_BAD_ARGUMENT, "no key has that code");
  }
  return (const char *)(uintptr_t)out.buffer;
}

int kw_bytes(void *object, int number, const int64_t *arguments, void *buffer, size_t capacity) {
  if (!buffer && capacity > 0) return kw_fail(KEYWIRE_BAD_ARGUMENT, "the buffer is a null pointer");
  kw_out out = {PTR(buffer), capacity < INT32_MAX ? (int64_t)capacity : INT32_MAX};
  return (int)invoke(object, number, arguments, &out);
}

int kw_text(void *object, int number, const int64_t *arguments, char *buffer, size_t capacity) {
  int length = kw_bytes(object, number, arguments, buffer, capacity);
  if (length >= 0 && capacity > 0)
    buffer[(size_t)length < capacity ? (size_t)length : capacity - 1] = '\0';
  return length;
}
