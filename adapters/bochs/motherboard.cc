#include "motherboard.h"

#include <initializer_list>

constexpr Bit32u kDataPort = 0x60;
constexpr Bit32u kCommandPort = 0x64;
constexpr Bit8u kByteWide = 1;
constexpr Bit8u kCmosEquipment = 0x14;
constexpr Bit8u kHasMousePort = 0x04;
constexpr Bit64s kProtectionEnabled = 1;
constexpr Bit64s kVirtual8086 = 1 << 17;

static void on_irq(void *, int line, int raised) {
  if (raised) {
    DEV_pic_raise_irq(line);
  } else {
    DEV_pic_lower_irq(line);
  }
}

// Bochs has one gate, which port 0x92 and a reset set too.
static void on_a20(void *, int open) { BX_SET_ENABLE_A20(open); }

// A software reset leaves the devices alone.
static void on_reset(void *, int asserted) {
  if (asserted) bx_pc_system.Reset(BX_RESET_SOFTWARE);
}

static int read_memory(void *, int address) {
  Bit8u value = 0;
  DEV_MEM_READ_PHYSICAL(address, 1, &value);
  return value;
}

// By name, because the layout of Bochs's processor depends on dozens of configure flags.
static Bit64s cpu_register(const char *name) {
  return SIM->get_param_num(name, SIM->get_bochs_root())->get64();
}

static int is_in_real_or_v86_mode(void *) {
  return !(cpu_register("cpu0.CR0") & kProtectionEnabled) ||
         (cpu_register("cpu0.EFLAGS") & kVirtual8086);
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
  keywire_on_a20_written(pc, on_a20, nullptr);
  keywire_on_reset(pc, on_reset, nullptr);
  keywire_on_read_memory(pc, read_memory, nullptr);
  keywire_on_is_in_real_or_v86_mode(pc, is_in_real_or_v86_mode, nullptr);
  // Bochs leaves this bit to its keyboard device, which sets it whatever the mouse.
  DEV_cmos_set_reg(kCmosEquipment, DEV_cmos_get_reg(kCmosEquipment) | kHasMousePort);
}

Bit32u Motherboard::read(void *board, Bit32u port, unsigned) {
  auto *self = static_cast<Motherboard *>(board);
  int value = keywire_adapter_read_port(self->pc_, self->clock_->now(), static_cast<int>(port));
  self->clock_->set_alarm();
  return value & 0xFF;
}

void Motherboard::write(void *board, Bit32u port, Bit32u value, unsigned) {
  auto *self = static_cast<Motherboard *>(board);
  keywire_adapter_write_port(self->pc_, self->clock_->now(), static_cast<int>(port),
                             static_cast<int>(value));
  self->clock_->set_alarm();
}
