#include "build_check.h"

#include <dlfcn.h>
#include <link.h>

#include "bochs_api.h"

static void stop(const char *difference) {
  genlog->fatal1(
      "Keywire's plugin was built for another Bochs: %s. Configure Bochs's source as this Bochs "
      "was configured, and build the plugin again. docs/bochs.md has Debian's flags",
      difference);
}

static void compare_size(const char *name, const void *object, size_t expected) {
  Dl_info unused;
  void *entry = nullptr;
  if (!dladdr1(object, &unused, &entry, RTLD_DL_SYMENT) || !entry) return;
  size_t actual = static_cast<const ElfW(Sym) *>(entry)->st_size;
  if (actual == expected) return;
  char difference[100];
  snprintf(difference, sizeof difference, "%s has %zu bytes here, not %zu", name, actual, expected);
  stop(difference);
}

void stop_unless_built_for_this_bochs() {
  // The debugger's breakpoints are in bx_guard.
  bool has_debugger = dlsym(RTLD_DEFAULT, "bx_guard") != nullptr;
  if (has_debugger != BX_DEBUGGER) {
    stop(has_debugger ? "this one has the debugger" : "this one has no debugger");
  }
  compare_size("bx_devices", &bx_devices, sizeof bx_devices);
  compare_size("bx_pc_system", &bx_pc_system, sizeof bx_pc_system);
}
