#ifndef KEYWIRE_BOCHS_MOTHERBOARD_H
#define KEYWIRE_BOCHS_MOTHERBOARD_H

#include <keywire.h>

#include "bochs_api.h"
#include "clock.h"

// Wires the 8042's ports and pins to Bochs's bus, interrupt controller, A20 gate and processor.
class Motherboard {
 public:
  void connect(keywire *pc, Clock *clock);
  void power_cycled() { output_port_is_next_ = false; }
  void register_state(bx_list_c *state);

 private:
  static Bit32u read(void *board, Bit32u port, unsigned length);
  static void write(void *board, Bit32u port, Bit32u value, unsigned length);
  void follow_output_port(Bit32u port, Bit32u value);

  keywire *pc_ = nullptr;
  Clock *clock_ = nullptr;
  bool output_port_is_next_ = false;
};

#endif
