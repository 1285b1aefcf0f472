#include "motherboard.h"

#include <initializer_list>

constexpr Bit32u kDataPort = 0x60;
constexpr Bit32u kCommandPort = 0x64;
constexpr Bit32u kWriteOutputPort = 0xD1;
constexpr Bit32u kA20Bit = 0x02;
constexpr Bit8u kByteWide = 1;
constexpr Bit8u kCmosEquipment = 0x14;
constexpr Bit8u kHasMousePort = 0x04;

static void on_irq(void *, int line, int raised) {
  if (raised) {
    DEV_pic_raise_irq(line);
  } else {
    DEV_pic_lower_irq(line);
  }
}

static void on_a20(void *, int open) { BX_SET_ENABLE_A20(open); }

// A software reset leaves the devices alone.
static void on_reset(void *, int asserted) {
  if (asserted) bx_pc_system.Reset(BX_RESET_SOFTWARE);
}

void Motherboard::connect(keywire *pc, Clock *clock) {
  pc_ = pc;
  clock_ = clock;
  for (Bit32u port : {kDataPort, kCommandPort}) {
    DEV_register_ioread_handler(this, read, port, "Keywire 8042", kByteWide);
    DEV_register_iowrite_handler(this, write, port, "Keywire 8042", kByteWide);
  }
  DEV_register_irq(1, "Keywire keyboard");
  DEV_register_irq(12, "Keywire mouse");
  keywire_on_irq(pc, on_irq, nullptr);
  keywire_on_a20(pc, on_a20, nullptr);
  keywire_on_reset(pc, on_reset, nullptr);
  // Bochs leaves this bit to its keyboard device, which sets it whatever the mouse.
  DEV_cmos_set_reg(kCmosEquipment, DEV_cmos_get_reg(kCmosEquipment) | kHasMousePort);
}

void Motherboard::register_state(bx_list_c *state) {
  new bx_shadow_bool_c(state, "output_port_is_next", &output_port_is_next_);
}

Bit32u Motherboard::read(void *board, Bit32u port, unsigned) {
  auto *self = static_cast<Motherboard *>(board);
  int value = keywire_adapter_read_port(self->pc_, self->clock_->now(), static_cast<int>(port));
  self->clock_->set_alarm();
  return value & 0xFF;
}

void Motherboard::write(void *board, Bit32u port, Bit32u value, unsigned) {
  auto *self = static_cast<Motherboard *>(board);
  self->follow_output_port(port, value);
  keywire_adapter_write_port(self->pc_, self->clock_->now(), static_cast<int>(port),
                             static_cast<int>(value));
  self->clock_->set_alarm();
}

// Bochs has one gate, which port 0x92 and a reset set too. So a write to the output port must reach
// the gate even when it leaves our pin as it was.
void Motherboard::follow_output_port(Bit32u port, Bit32u value) {
  if (port == kDataPort && output_port_is_next_) BX_SET_ENABLE_A20(value & kA20Bit);
  output_port_is_next_ = port == kCommandPort && value == kWriteOutputPort;
}
