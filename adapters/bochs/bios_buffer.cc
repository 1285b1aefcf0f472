#include "bios_buffer.h"

#include <keywire.h>

#include "bochs_api.h"

constexpr Bit64s kProtectionEnabled = 1;
constexpr Bit64s kVirtual8086 = 1 << 17;

// By name, because the layout of Bochs's processor depends on dozens of configure flags.
static Bit64s cpu_register(const char *name) {
  return SIM->get_param_num(name, SIM->get_bochs_root())->get64();
}

static int read_byte(void *, int address) {
  Bit8u value = 0;
  DEV_MEM_READ_PHYSICAL(address, 1, &value);
  return value;
}

bool bios_buffer_is_full() {
  bool uses_bios = !(cpu_register("cpu0.CR0") & kProtectionEnabled) ||
                   (cpu_register("cpu0.EFLAGS") & kVirtual8086);
  return uses_bios && keywire_bios_has_room(read_byte, nullptr) == 0;
}
