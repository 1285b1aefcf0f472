/* Time and the ports, with and without the adapter: all that a kw_lag makes fast. */
#include "glue.h"

#define STATUS_PORT 0x64
#define END_OF_TIME (INT64_C(1) << 62)

/* In ticks, of which even the slowest clock has more before time ends. */
#define LONGEST_LAG (INT64_C(1) << 30)

/* Keeps a fast path from making room on the stack for the slow one. */
#define SLOW static __attribute__((noinline))

static int64_t call_adapter(kw_object *pc, const char *name, int64_t tick, int port) {
  return kw_core_call(pc->handle, PTR(name), PTR(ARGS(tick, port)), PTR(&(kw_out){0}));
}

void kw_end_lag(kw_object *pc) {
  kw_lag *lag = &pc->lag;
  KW_SET(lag->valid_until_time, KW_NO_LAG);
  KW_SET(lag->valid_until_tick, KW_NO_LAG);
  KW_SET(lag->status, -1);
  int64_t now = KW_GET(lag->now);
  if (now == lag->heard) return;
  lag->heard = now;
  if (lag->is_in_ticks) {
    call_adapter(pc, "adapter.catchUp", now, 0);
  } else {
    kw_core_work(pc->handle, KW_ADVANCE, 0, now, PTR(&(kw_sight){0}));
  }
}

/*
 * The core must hear of the time before the input, or it would take the input too early. Once the
 * lag has ended the inbox may hold something, which only the instance's own thread may take.
 */
void kw_end_lag_for_inbox(kw_object *pc) {
  kw_lag *lag = &pc->lag;
  if (KW_GET(lag->valid_until_time) != KW_NO_LAG || KW_GET(lag->valid_until_tick) != KW_NO_LAG) {
    kw_end_lag(pc);
  }
}

/* There is no lag inside a callback, whose caller has more to change. */
static void begin_lag(kw_object *pc, bool is_in_ticks, int64_t now, int64_t due, int status) {
  kw_lag *lag = &pc->lag;
  if (pc->calls_under_way > 1 || due <= now) return;
  lag->is_in_ticks = is_in_ticks;
  lag->heard = now;
  KW_SET(lag->now, now);
  KW_SET(lag->status, status);
  lag->due = due;
  /* From the limit on, the core must be asked whether the time is in range. */
  int64_t limit = !is_in_ticks                    ? END_OF_TIME
                  : now < INT64_MAX - LONGEST_LAG ? now + LONGEST_LAG
                                                  : now;
  KW_SET(*(is_in_ticks ? &lag->valid_until_tick : &lag->valid_until_time),
         due < limit ? due : limit);
}

static inline bool skip_to(kw_lag *lag, _Atomic int64_t *valid_until, int64_t now) {
  if (now >= KW_GET(*valid_until) || now < KW_GET(lag->now)) return false;
  KW_SET(lag->now, now);
  return true;
}

SLOW int work(keywire *instance, kw_operation operation, int port, int64_t value) {
  kw_entry entry;
  int result = kw_enter(&entry, instance);
  if (result < 0) return result;
  kw_object *pc = entry.object;
  kw_end_lag(pc);
  kw_sight sight = {0};
  result = kw_core_work(pc->handle, operation, port, value, PTR(&sight));
  if (operation == KW_ADVANCE && result == 0) {
    begin_lag(pc, false, sight.now, sight.next_event_time, (int)sight.status);
  }
  return (int)kw_leave(&entry, result);
}

int keywire_advance_to(keywire *pc, int64_t nanos) {
  kw_lag *lag = (kw_lag *)pc;
  return lag && skip_to(lag, &lag->valid_until_time, nanos) ? 0 : work(pc, KW_ADVANCE, 0, nanos);
}

int keywire_read_port(keywire *pc, int port) {
  int status = pc && port == STATUS_PORT ? KW_GET(((kw_lag *)pc)->status) : -1;
  return status >= 0 ? status : work(pc, KW_READ, port, 0);
}

void keywire_write_port(keywire *pc, int port, int value) { work(pc, KW_WRITE, port, value); }

int keywire_key_down(keywire *pc, const char *key) { return work(pc, KW_KEY_DOWN, 0, PTR(key)); }

int keywire_key_up(keywire *pc, const char *key) { return work(pc, KW_KEY_UP, 0, PTR(key)); }

int64_t keywire_now(keywire *pc) {
  kw_lag *lag = (kw_lag *)pc;
  bool is_lagging = lag && KW_GET(lag->valid_until_time) != KW_NO_LAG;
  return is_lagging ? KW_GET(lag->now) : kw_long(pc, "now", NULL);
}

int64_t keywire_next_event_time(keywire *pc) {
  kw_lag *lag = (kw_lag *)pc;
  bool is_lagging = lag && KW_GET(lag->valid_until_time) != KW_NO_LAG;
  return is_lagging ? lag->due : kw_long(pc, "nextEventTime", NULL);
}

/* Reads a port, or with none catches up. A poll that waits must reach the core each time. */
SLOW int adapt(keywire *instance, int64_t tick, const int *port) {
  kw_entry entry;
  int result = kw_enter(&entry, instance);
  if (result < 0) return result;
  kw_object *pc = entry.object;
  kw_end_lag(pc);
  unsigned waits = pc->waits;
  result =
      (int)call_adapter(pc, port ? "adapter.readPort" : "adapter.catchUp", tick, port ? *port : 0);
  if (result >= 0 && pc->waits == waits && (!port || *port == STATUS_PORT)) {
    int64_t due = call_adapter(pc, "adapter.nextEventTick", tick, 0);
    begin_lag(pc, true, tick, due, port ? result : -1);
  }
  return (int)kw_leave(&entry, result);
}

int keywire_adapter_catch_up(keywire *pc, int64_t tick) {
  kw_lag *lag = (kw_lag *)pc;
  return lag && skip_to(lag, &lag->valid_until_tick, tick) ? 0 : adapt(pc, tick, NULL);
}

int keywire_adapter_read_port(keywire *pc, int64_t tick, int port) {
  kw_lag *lag = (kw_lag *)pc;
  int status = lag && port == STATUS_PORT ? KW_GET(lag->status) : -1;
  if (status >= 0 && skip_to(lag, &lag->valid_until_tick, tick)) return status;
  return adapt(pc, tick, &(int){port});
}

int64_t keywire_adapter_next_event_tick(keywire *pc, int64_t tick) {
  kw_lag *lag = (kw_lag *)pc;
  bool is_lagging = lag && KW_GET(lag->valid_until_tick) != KW_NO_LAG && tick >= KW_GET(lag->now);
  return is_lagging ? lag->due : kw_long(pc, "adapter.nextEventTick", ARGS(tick));
}
