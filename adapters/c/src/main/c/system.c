/* What differs between Windows and the rest. */
#define _DEFAULT_SOURCE
#include "glue.h"

#ifdef _WIN32
#include <windows.h>

static SRWLOCK lock = SRWLOCK_INIT;

void kw_lock(void) { AcquireSRWLockExclusive(&lock); }

void kw_unlock(void) { ReleaseSRWLockExclusive(&lock); }

char *kw_reserve_heap(size_t size) {
  return VirtualAlloc(NULL, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
}

void kw_release_pages(void *start, size_t size) { (void)start, (void)size; }

#else
#include <pthread.h>
#include <sys/mman.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void kw_lock(void) { pthread_mutex_lock(&lock); }

void kw_unlock(void) { pthread_mutex_unlock(&lock); }

char *kw_reserve_heap(size_t size) {
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) return NULL;
#ifdef MADV_NOHUGEPAGE
  madvise(memory, size, MADV_NOHUGEPAGE);
#endif
  /* Or a child could be left with a lock that another thread had. */
  pthread_atfork(kw_lock, kw_unlock, kw_unlock);
  return memory;
}

void kw_release_pages(void *start, size_t size) { madvise(start, size, MADV_DONTNEED); }
#endif
