// The one function that Bochs looks for in libbx_keyboard.so.
#include "bochs_api.h"
#include "build_check.h"
#include "device.h"

static Device *device;

PLUGIN_ENTRY_FOR_MODULE(keyboard) {
  switch (mode) {
    case PLUGIN_PROBE:
      return PLUGTYPE_STANDARD;
    case PLUGIN_INIT:
      stop_unless_built_for_this_bochs();
      device = new Device;
      BX_REGISTER_DEVICE_DEVMODEL(plugin, type, device, BX_PLUGIN_KEYBOARD);
      return 0;
    case PLUGIN_FINI:
      delete device;
      device = nullptr;
      return 0;
    default:
      return 0;
  }
}
