/* Peeks, faults, the probe and replay. */
#include <stdio.h>
#include <string.h>

#include "glue.h"

static int look(keywire *pc, const char *name) {
  kw_out out = {0};
  int value = (int)kw_invoke(pc, name, NULL, &out);
  if (value < 0 || out.has_result) return value;
  return kw_fail(KEYWIRE_BAD_STATE, "xt has no 8042; every other machine has one");
}

static int fault(keywire *pc, const char *device, const char *method, const int64_t *arguments) {
  if (!device || (strcmp(device, "keyboard") != 0 && strcmp(device, "mouse") != 0)) {
    return kw_fail(KEYWIRE_BAD_ARGUMENT, "unknown device; choose from keyboard, mouse");
  }
  char name[64];
  snprintf(name, sizeof name, "workbench.%sFaults.%s", device, method);
  return kw_int(pc, name, arguments);
}

int keywire_peek_port(keywire *pc, int port) {
  return kw_int(pc, "workbench.peekPort", ARGS(port));
}

int keywire_controller_command_byte(keywire *pc) {
  return look(pc, "workbench.controller.commandByte");
}

int keywire_controller_input_buffer(keywire *pc) {
  return look(pc, "workbench.controller.inputBuffer");
}

int keywire_controller_input_port(keywire *pc) {
  return look(pc, "workbench.controller.inputPort");
}

int keywire_controller_output_port(keywire *pc) {
  return look(pc, "workbench.controller.outputPort");
}

int keywire_controller_is_in_ps2_mode(keywire *pc) {
  return look(pc, "workbench.controller.isInPs2Mode");
}

int keywire_controller_is_key_lock_on(keywire *pc) {
  return look(pc, "workbench.controller.isKeyLockOn");
}

int keywire_set_key_lock(keywire *pc, int on) {
  return kw_int(pc, "workbench.setKeyLock", ARGS(on));
}

int keywire_leds(keywire *pc) { return kw_int(pc, "workbench.leds", NULL); }

int keywire_scan_code_set(keywire *pc) { return kw_int(pc, "workbench.scanCodeSet", NULL); }

int keywire_buffered_bytes(keywire *pc) { return kw_int(pc, "workbench.bufferedBytes", NULL); }

int keywire_is_scanning(keywire *pc) { return kw_int(pc, "workbench.isScanning", NULL); }

int keywire_is_keyboard_halted(keywire *pc) {
  return kw_int(pc, "workbench.isKeyboardHalted", NULL);
}

int keywire_uses_xt_frames(keywire *pc) { return kw_int(pc, "workbench.usesXtFrames", NULL); }

int keywire_is_closed(keywire *pc, const char *key) {
  return kw_int(pc, "workbench.isClosed", ARGS(PTR(key)));
}

int keywire_is_ghost(keywire *pc, const char *key) {
  return kw_int(pc, "workbench.isGhost", ARGS(PTR(key)));
}

int keywire_set_contact(keywire *pc, const char *key, int closed) {
  return kw_int(pc, "workbench.setContact", ARGS(PTR(key), closed));
}

int keywire_set_bounce(keywire *pc, int64_t nanos) {
  return kw_int(pc, "workbench.setBounce", ARGS(nanos));
}

int keywire_set_self_test_fails(keywire *pc, int fails) {
  return kw_int(pc, "workbench.setSelfTestFails", ARGS(fails));
}

int keywire_temperature(keywire *pc, double *celsius) {
  return kw_bytes(pc, "workbench.temperature", NULL, celsius, sizeof *celsius);
}

int keywire_set_temperature(keywire *pc, double celsius) {
  int64_t bits;
  memcpy(&bits, &celsius, sizeof bits);
  return kw_int(pc, "workbench.setTemperature", &bits);
}

const char *keywire_thermometer_state(keywire *pc) {
  return kw_name(pc, "workbench.thermometerState", NULL);
}

int keywire_unplug(keywire *pc, const char *device) { return fault(pc, device, "unplug", NULL); }

int keywire_plug_in(keywire *pc, const char *device) { return fault(pc, device, "plugIn", NULL); }

int keywire_is_plugged(keywire *pc, const char *device) {
  return fault(pc, device, "isPlugged", NULL);
}

int keywire_stick(keywire *pc, const char *device, const char *line, int high) {
  return fault(pc, device, "stick", ARGS(PTR(line), high));
}

int keywire_flip_bit(keywire *pc, const char *device, const char *direction, int bit, int frames) {
  return fault(pc, device, "flipBit", ARGS(PTR(direction), bit, frames));
}

int keywire_stall(keywire *pc, const char *device, const char *direction, int frames) {
  return fault(pc, device, "stall", ARGS(PTR(direction), frames));
}

int keywire_mend(keywire *pc, const char *device) { return fault(pc, device, "mend", NULL); }

int keywire_wires(keywire *pc, char *text, size_t capacity) {
  return kw_text(pc, "workbench.wires", text, capacity);
}

int keywire_attach_probe(keywire *pc, void (*lines)(void *, int64_t, const char *, int, int),
                         void (*irq)(void *, int64_t, int, int), void *user) {
  kw_on(pc, KW_LINES, (kw_function)lines, user);
  kw_on(pc, KW_PROBE_IRQ, (kw_function)irq, user);
  return kw_int(pc, "setProbed", ARGS(true));
}

int keywire_detach_probe(keywire *pc) { return kw_int(pc, "setProbed", ARGS(false)); }

int keywire_replay(keywire *pc, const keywire_sample *capture, size_t count) {
  return kw_int(pc, "replay", ARGS(PTR(capture), (int64_t)count));
}

int keywire_is_replaying(keywire *pc) { return kw_int(pc, "workbench.isReplaying", NULL); }
