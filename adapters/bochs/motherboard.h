#ifndef KEYWIRE_BOCHS_MOTHERBOARD_H
#define KEYWIRE_BOCHS_MOTHERBOARD_H

#include <keywire.h>

#include "bochs_api.h"
#include "clock.h"

// Wires Keywire to Bochs's bus, interrupt controller, A20 gate, processor and memory.
class Motherboard {
 public:
  void connect(keywire *pc, Clock *clock);

 private:
  static Bit32u read(void *board, Bit32u port, unsigned length);
  static void write(void *board, Bit32u port, Bit32u value, unsigned length);

  keywire *pc_ = nullptr;
  Clock *clock_ = nullptr;
};

#endif
