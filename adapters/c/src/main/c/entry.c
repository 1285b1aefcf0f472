/*
 * The core has one heap and one shadow stack, so one thread at a time may be in it. A callback
 * gives up the lock, so that the host's own locks cannot deadlock with it. Its frames wait
 * meanwhile, and are chained below those of whoever runs, where the collector finds them.
 */
#include <stdlib.h>

#include "glue.h"

#ifdef _WIN32
#include <windows.h>
static SRWLOCK core_lock = SRWLOCK_INIT;
static void lock(void) { AcquireSRWLockExclusive(&core_lock); }
static void unlock(void) { ReleaseSRWLockExclusive(&core_lock); }
#else
#include <pthread.h>
static pthread_mutex_t core_lock = PTHREAD_MUTEX_INITIALIZER;
static void lock(void) { pthread_mutex_lock(&core_lock); }
static void unlock(void) { pthread_mutex_unlock(&core_lock); }
#endif

static bool is_started;
static kw_entry *running;
static kw_entry *suspended;

static void run(kw_entry *entry) {
  kw_frame **link = &entry->bottom.next;
  for (kw_entry *other = suspended; other; other = other->next) {
    *link = other->top;
    link = &other->bottom.next;
  }
  *link = NULL;
  kw_core_set_stack(entry->top);
  running = entry;
}

int kw_enter(kw_entry *entry, void *object) {
  if (!object) return kw_fail(KEYWIRE_BAD_ARGUMENT, "the instance is a null pointer");
  lock();
  if (!is_started && !(is_started = kw_core_start())) {
    unlock();
    return kw_fail(KEYWIRE_NO_MEMORY, "there is no room for Keywire's heap of 256 MB");
  }
  *entry = (kw_entry){.bottom.call_site = -1, .top = &entry->bottom, .object = object};
  entry->object->calls_under_way++;
  run(entry);
  return 0;
}

int64_t kw_leave(kw_entry *entry, int64_t result) {
  kw_object *object = entry->object;
  if (--object->calls_under_way == 0 && object->is_freed) {
    kw_core_work(object->handle, KW_FORGET, 0, 0, 0);
    free(object);
  }
  unlock();
  if (result == KEYWIRE_NO_MEMORY) kw_fail(KEYWIRE_NO_MEMORY, "Keywire's heap of 256 MB is full");
  return result;
}

kw_entry *kw_suspend(void) {
  kw_entry *entry = running;
  entry->top = kw_core_stack();
  entry->next = suspended;
  suspended = entry;
  unlock();
  return entry;
}

void kw_resume(kw_entry *entry) {
  lock();
  kw_entry **link = &suspended;
  while (*link != entry) link = &(*link)->next;
  *link = entry->next;
  run(entry);
}
