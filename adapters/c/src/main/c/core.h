/* Where the glue meets the compiled Java. Pointers cross as numbers. */
#ifndef KW_CORE_H
#define KW_CORE_H

#include <stddef.h>
#include <stdint.h>

/* The heap, and the collector's tables. Pages cost nothing until they are touched. */
#define KW_HEAP_SIZE (((size_t)256 + 128 + 2) << 20)

/* The head of a frame on TeaVM's shadow stack, through which its collector finds live objects. */
typedef struct kw_frame {
  struct kw_frame *next;
  void *jump_target;
  int32_t size, call_site;
} kw_frame;

/* Where a result goes that is not a number. With a negative capacity, `buffer` is set to a name. */
typedef struct kw_out {
  int64_t buffer, capacity;
} kw_out;

/* What a lag needs to know of a PC. Pc.java fills it in, or leaves it all zeros. */
typedef struct kw_idle {
  int64_t now, due, status, status_port;
} kw_idle;

/* core.c has these. */
void kw_core_start(char *heap);
kw_frame *kw_core_stack(void);
void kw_core_set_stack(kw_frame *top);

/* CExports.java has this. The numbers are those of numbers.h. */
int64_t kw_core_call(int32_t handle, int32_t number, int64_t arguments, int64_t out);

/* The core calls these. */
int32_t kw_has_callback(int64_t owner, int32_t event);
int32_t kw_call_back(int64_t owner, int32_t event, int64_t first, int64_t second, int64_t third,
                     int64_t fourth);
int32_t kw_read_file(void *name, void *buffer, int32_t capacity);
void kw_release_pages(void *start, size_t size);
void kw_set_error(const void *text, int32_t length);

#endif
