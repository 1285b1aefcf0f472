/* The work of KeywireBenchmark.java, in C; and the cost of starting. For Linux. */
#include <keywire.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define ROUNDS 9
#define MILLISECOND INT64_C(1000000)

static keywire *pc;
static int64_t now;

static double nanos(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static void count_irq(void *interrupts, int line, int raised) {
  *(long *)interrupts += line == 1 && raised;
}

static void keystrokes(long count) {
  for (long i = 0; i < count; i++) {
    keywire_key_down(pc, "KeyA");
    keywire_advance_to(pc, now += 50 * MILLISECOND);
    int make = keywire_read_port(pc, 0x60);
    keywire_key_up(pc, "KeyA");
    keywire_advance_to(pc, now += 50 * MILLISECOND);
    if (make != 0x1E || keywire_read_port(pc, 0x60) != 0x9E) abort();
  }
}

static void status_reads(long count) {
  keywire *local = pc;
  int64_t time = now;
  int flags = 0;
  for (long i = 0; i < count; i++) {
    keywire_advance_to(local, time += 1000);
    flags |= keywire_read_port(local, 0x64);
  }
  now = time;
  if (flags & 1) abort();
}

/* The data port is never cached, so these two show what a call into the core costs. */
static void data_reads(long count) {
  for (long i = 0; i < count; i++) {
    keywire_advance_to(pc, now += 1000);
    if (keywire_read_port(pc, 0x60) != 0x9E) abort();
  }
}

static void adapter_data_reads(long count) {
  for (long i = 0; i < count; i++) {
    if (keywire_adapter_read_port(pc, now += 1000, 0x60) != 0x9E) abort();
  }
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median_nanos(void (*work)(long), long count) {
  double times[ROUNDS];
  for (int round = 0; round < ROUNDS; round++) {
    double start = nanos();
    work(count);
    times[round] = (nanos() - start) / (double)count;
  }
  qsort(times, ROUNDS, sizeof *times, ascending);
  return times[ROUNDS / 2];
}

static long resident_kb(void) {
  long kb = 0;
  char line[100];
  FILE *status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status)) sscanf(line, "VmRSS: %ld", &kb);
  if (status) fclose(status);
  return kb;
}

int main(void) {
  long interrupts = 0;
  double start = nanos();
  pc = keywire_new("start=booted");
  printf("start-up   %.2f ms\n", (nanos() - start) / MILLISECOND);
  printf("resident   %ld kB, for the whole process\n", resident_kb());
  keywire_on_irq(pc, count_irq, &interrupts);
  printf("keystroke  %.1f ns\n", median_nanos(keystrokes, 100000));
  printf("statusRead %.2f ns\n", median_nanos(status_reads, 100000000));
  printf("dataRead   %.1f ns\n", median_nanos(data_reads, 2000000));
  keywire_adapter_start(pc, now, 1000000000, 1);
  printf("  adapter  %.1f ns\n", median_nanos(adapter_data_reads, 2000000));
  return interrupts != 2L * ROUNDS * 100000;
}
