#include "options.h"

#include <string>

#include "bochs_api.h"

// On the older machines, the Bochs BIOS gives up on a self-test that takes its true time.
static const char kDefaults[] = "machine=superio start=any-guest timing=fast ";

static int mouse_type() { return SIM->get_param_enum(BXPN_MOUSE_TYPE)->get(); }

static const char *mouse_option() {
  if (mouse_type() == BX_MOUSE_TYPE_PS2) return "mouse=standard ";
  return mouse_type() == BX_MOUSE_TYPE_IMPS2 ? "mouse=wheel " : "mouse=none ";
}

bool bochs_has_ps2_mouse() {
  return mouse_type() == BX_MOUSE_TYPE_PS2 || mouse_type() == BX_MOUSE_TYPE_IMPS2;
}

keywire *new_keywire_from_options() {
  const char *chosen = getenv("KEYWIRE_OPTIONS");
  // Of two values for an option, the later holds.
  std::string options = std::string(kDefaults) + (chosen ? chosen : "");
  keywire *pc = keywire_new((mouse_option() + options).c_str());
  // A machine with no mouse port refuses a mouse, which the user has not asked it for.
  return pc ? pc : keywire_new(options.c_str());
}
