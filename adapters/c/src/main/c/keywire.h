/*
 * Keywire: a keyboard, a mouse and an 8042, joined by simulated clock and data lines; and the
 * Cambridge Z88's matrix.
 *
 * Errors. A function that fails returns a negative KEYWIRE_ code, or NULL if it returns a pointer,
 * and changes nothing. keywire_error() then says why, as it does after a void one that was given no
 * instance. No argument aborts the process, short of a pointer that is neither valid nor null.
 *
 * Text is UTF-8, whatever the locale. A name that is returned, or given to a callback, lasts for
 * good. Longer results are copied to a buffer, as by snprintf: the function returns the whole
 * length, and writes no more than the capacity, with a final NUL for text.
 *
 * Threads. An instance belongs to one thread at a time, but any thread may call keywire_inbox_*.
 *
 * Callbacks hear only of changes, and run with no lock held. They may work the ports, give input
 * and free their instance. They must not save, restore or cycle the power, and an advance from
 * inside an advance does nothing. They must return: no longjmp, and no C++ exception. NULL removes
 * one.
 */
#ifndef KEYWIRE_H
#define KEYWIRE_H

#include <stddef.h>
#include <stdint.h>

/* A call straight through the offset table is much of what a status poll costs. */
#if !defined(KEYWIRE_API) && defined(__ELF__) && defined(__has_attribute)
#if __has_attribute(noplt)
#define KEYWIRE_API __attribute__((noplt))
#endif
#endif
#ifndef KEYWIRE_API
#define KEYWIRE_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define KEYWIRE_VERSION "@VERSION@"

/* The time, or the tick, of the next event when nothing is due. Time itself ends at 2^62 ns. */
#define KEYWIRE_NEVER INT64_MAX

enum {
  KEYWIRE_BAD_ARGUMENT = -1,
  KEYWIRE_BAD_STATE = -2,    /* The machine lacks the part, or this is inside a callback. */
  KEYWIRE_BAD_SNAPSHOT = -3, /* It is damaged, newer, or of other parts. */
  KEYWIRE_NO_MEMORY = -4,    /* The library's heap of 256 MB is full, or could not be had. */
  KEYWIRE_BUG = -5           /* Keywire is at fault, and the instance should be freed. */
};

/* Why this thread's last failed call failed. It is never NULL, and lasts until the next failure. */
KEYWIRE_API const char *keywire_error(void);

/* ---- A PC ------------------------------------------------------------------------------------ */

typedef struct keywire keywire;

/*
 * Switches a subsystem on, at time 0. The options are separated by spaces, and "" is the first
 * choice of each:
 *
 *   machine=at|xt|ps2|ami|superio            superio works with any BIOS or none. Its defaults
 *                                            are keyboard=generic and start=any-guest
 *   keyboard=model-m|model-f-xt|model-f-at|zilog-z8602|elan-em83053|national-cop8|generic
 *   start=power-on|self-tested|booted|any-guest
 *   timing=authentic|fast
 *   mouse=wheel|standard|five-button|none    on ps2, ami and superio
 *   ami-mode=ps2|at
 *   a20=true|false                           whether the A20 gate starts open
 *   thermometer=CELSIUS                      puts one in the keyboard's cable
 *   controller-rom=FILE                      on at, ps2 and superio: an 8042's firmware, to run in
 *                                            place of the model. Put double quotes round a name
 *                                            with spaces
 *   input-port=HH                            the jumpers, such as BF for colour and FF for mono
 *   switches=HH                              on xt, whose keyboard is model-f-xt
 */
KEYWIRE_API keywire *keywire_new(const char *options);
KEYWIRE_API void keywire_free(keywire *);

/* IRQ 1 or 12. It is a level, which falls when the guest takes the byte. */
KEYWIRE_API void keywire_on_irq(keywire *, void (*)(void *user, int line, int raised), void *user);
/* The controller's A20 gate. */
KEYWIRE_API void keywire_on_a20(keywire *, void (*)(void *user, int open), void *user);
/* For a host with one gate: each change, and each write that leaves the gate as it was. */
KEYWIRE_API void keywire_on_a20_written(keywire *, void (*)(void *user, int open), void *user);
/* The CPU's reset line. The controller and the keyboard keep their state. */
KEYWIRE_API void keywire_on_reset(keywire *, void (*)(void *user, int asserted), void *user);
/* Bit 0 is Scroll Lock, 1 Num Lock and 2 Caps Lock. */
KEYWIRE_API void keywire_on_leds(keywire *, void (*)(void *user, int lights), void *user);
/* The guest's byte at a physical address below 32 KB. Typing looks at the BIOS's buffer. */
KEYWIRE_API void keywire_on_read_memory(keywire *, int (*)(void *user, int address), void *user);
/* 0 in protected mode, where a full buffer of the BIOS's is not waited for. */
KEYWIRE_API void keywire_on_is_in_real_or_v86_mode(keywire *, int (*)(void *user), void *user);
/* Asked before each character of typed text, which waits for as long as the answer is 0. */
KEYWIRE_API void keywire_on_ready_for_typing(keywire *, int (*)(void *user), void *user);
/* Called on the thread that has put something in the inbox, so that a sleeping host can wake. */
KEYWIRE_API void keywire_on_input_waiting(keywire *, void (*)(void *user), void *user);

/*
 * The host owns time, in nanoseconds, which never goes back. Advance before each port access or key
 * event, and again no later than the next event; or leave that to the adapter, below.
 */
KEYWIRE_API int keywire_advance_to(keywire *, int64_t nanos);
KEYWIRE_API int64_t keywire_now(keywire *);
KEYWIRE_API int64_t keywire_next_event_time(keywire *);

/* 0x60 and 0x64, or on the XT 0x60 and 0x61. Other ports read 0xFF. */
KEYWIRE_API int keywire_read_port(keywire *, int port);
KEYWIRE_API void keywire_write_port(keywire *, int port, int value);

/*
 * A key is a W3C code such as "KeyA" or "ShiftLeft", or a short form such as "a" or "esc". One that
 * is already down is left so. A press and a release at the same instant still make a keystroke.
 */
KEYWIRE_API int keywire_key_down(keywire *, const char *key);
KEYWIRE_API int keywire_key_up(keywire *, const char *key);
/* Presses and releases a chord such as "ctrl+alt+del", ahead of text that is waiting. */
KEYWIRE_API int keywire_tap(keywire *, const char *chord);
/* Releases every key and mouse button, for when the focus is lost. */
KEYWIRE_API int keywire_release_all(keywire *);
/* Types plain text in simulated time, for a guest whose layout is "us", "uk", "de" or "fr". */
KEYWIRE_API int keywire_type(keywire *, const char *text, const char *layout);
/* The same, with braces for what is not text: {Enter}, {ctrl+c}, {wait 2s} or {hold Space 2s}. */
KEYWIRE_API int keywire_type_with_braces(keywire *, const char *text, const char *layout);
KEYWIRE_API int keywire_cancel_typing(keywire *);
KEYWIRE_API int keywire_is_typing(keywire *);
/* For a host that pastes by key events: whether one more keystroke would reach the guest. */
KEYWIRE_API int keywire_is_ready_for_keys(keywire *);
/* Right, up, and the wheel towards the user are positive. */
KEYWIRE_API int keywire_move_mouse(keywire *, int dx, int dy, int dz);
/* "left", "right", "middle", "back" or "forward". */
KEYWIRE_API int keywire_mouse_button(keywire *, const char *button, int down);

/* The same input from any thread. It takes effect at the end of the next advance. */
KEYWIRE_API int keywire_inbox_key_down(keywire *, const char *key);
KEYWIRE_API int keywire_inbox_key_up(keywire *, const char *key);
KEYWIRE_API int keywire_inbox_tap(keywire *, const char *chord);
KEYWIRE_API int keywire_inbox_release_all(keywire *);
KEYWIRE_API int keywire_inbox_type(keywire *, const char *text, const char *layout);
KEYWIRE_API int keywire_inbox_type_with_braces(keywire *, const char *text, const char *layout);
KEYWIRE_API int keywire_inbox_cancel_typing(keywire *);
KEYWIRE_API int keywire_inbox_move_mouse(keywire *, int dx, int dy, int dz);
KEYWIRE_API int keywire_inbox_mouse_button(keywire *, const char *button, int down);

/* Copies the whole state, and returns its size. Ask for that first, with NULL and 0. */
KEYWIRE_API int keywire_save(keywire *, void *snapshot, size_t capacity);
/* Goes back to a saved state and its time, and calls back for each output that changes. */
KEYWIRE_API int keywire_restore(keywire *, const void *snapshot, size_t size);
/* Switches everything off and on, while time runs on. A reset of the CPU alone needs no call. */
KEYWIRE_API int keywire_power_cycle(keywire *);

/* The parts in words, such as "at, model-m, fast timing". */
KEYWIRE_API int keywire_configuration(keywire *, char *text, size_t capacity);
/* Why this keyboard does not work on this machine. The length is 0 if it does. */
KEYWIRE_API int keywire_incompatibility(keywire *, char *text, size_t capacity);

/* ---- Help for hosts -------------------------------------------------------------------------- */

/*
 * The adapter keeps time in step with a host's own ticks, of which there are crystal / divider a
 * second. Each call takes the present tick. The count may start anywhere from 0, and if it goes
 * back, time goes on from where it is. Give input through the inbox, or just after a catch-up. To
 * change the clock, start again, and ask for patience again. On superio it is patient from the
 * start, and an access also waits for a reply that is owed.
 */
KEYWIRE_API int keywire_adapter_start(keywire *, int64_t tick, int64_t crystal, int divider);
/*
 * Makes the guest wait for the controller, for BIOSes that were written against instant devices.
 * The callback, which may be NULL, is given the ticks that an access has waited for, to add to the
 * host's count before its next call.
 */
KEYWIRE_API int keywire_adapter_patient(keywire *, void (*)(void *user, int64_t ticks), void *user);
KEYWIRE_API int keywire_adapter_read_port(keywire *, int64_t tick, int port);
KEYWIRE_API int keywire_adapter_write_port(keywire *, int64_t tick, int port, int value);
/* Call it every millisecond, or by the next event's tick. */
KEYWIRE_API int keywire_adapter_catch_up(keywire *, int64_t tick);
KEYWIRE_API int64_t keywire_adapter_next_event_tick(keywire *, int64_t tick);
/* Saves without a callback, so the host may have saved its own devices already. */
KEYWIRE_API int keywire_adapter_save(keywire *, int64_t tick, void *snapshot, size_t capacity);
/* Restores without telling of IRQs, A20 and reset, and releases every key. */
KEYWIRE_API int keywire_adapter_restore(keywire *, const void *snapshot, size_t size);

/* The time of a tick, rounded down; and the first tick at or after a time. Nothing drifts. */
KEYWIRE_API int64_t keywire_nanos_at(int64_t tick, int64_t crystal, int divider);
KEYWIRE_API int64_t keywire_first_tick_at(int64_t nanos, int64_t crystal, int divider);

/*
 * Whether a BIOS has room for more keys. The callback gives the byte at a physical address. Ask
 * only in real and virtual 8086 mode.
 */
KEYWIRE_API int keywire_bios_has_room(int (*read_byte)(void *user, int address), void *user);

/* A key's name, from a USB usage or SDL scancode, or a set 1 make code such as 0xE048; or NULL. */
KEYWIRE_API const char *keywire_key_from_usb_usage(int usage);
KEYWIRE_API const char *keywire_key_from_set1(int make_code);
/* The W3C code for any name of a key. */
KEYWIRE_API const char *keywire_key_parse(const char *key);
/* With the page in the upper 16 bits. */
KEYWIRE_API int keywire_key_usb_usage(const char *key);

/* Drops the left Ctrl that Windows makes up ahead of each AltGr. Times are on any clock, in ns. */
typedef struct keywire_alt_gr keywire_alt_gr;
KEYWIRE_API keywire_alt_gr *keywire_alt_gr_new(void (*press)(void *user, const char *key),
                                               void (*release)(void *user, const char *key),
                                               void *user);
KEYWIRE_API void keywire_alt_gr_free(keywire_alt_gr *);
KEYWIRE_API int keywire_alt_gr_key_down(keywire_alt_gr *, const char *key, int64_t now);
KEYWIRE_API int keywire_alt_gr_key_up(keywire_alt_gr *, const char *key);
/* Lets a Ctrl through that has waited for 30 ms. Call it once a frame. */
KEYWIRE_API int keywire_alt_gr_poll(keywire_alt_gr *, int64_t now);
/* Forgets a Ctrl that is waiting, for when the focus is lost. */
KEYWIRE_API int keywire_alt_gr_clear(keywire_alt_gr *);

/* ---- The workbench, for debuggers and tests -------------------------------------------------- */

/* What a port would read, without the read's side effects. */
KEYWIRE_API int keywire_peek_port(keywire *, int port);

/* The inside of the 8042, which the XT lacks. */
KEYWIRE_API int keywire_controller_command_byte(keywire *);
KEYWIRE_API int keywire_controller_input_buffer(keywire *);
KEYWIRE_API int keywire_controller_input_port(keywire *);
KEYWIRE_API int keywire_controller_output_port(keywire *);
KEYWIRE_API int keywire_controller_is_in_ps2_mode(keywire *);
KEYWIRE_API int keywire_controller_is_key_lock_on(keywire *);
KEYWIRE_API int keywire_set_key_lock(keywire *, int on);

/* The inside of the keyboard. */
KEYWIRE_API int keywire_leds(keywire *);
KEYWIRE_API int keywire_scan_code_set(keywire *);
KEYWIRE_API int keywire_buffered_bytes(keywire *);
KEYWIRE_API int keywire_is_scanning(keywire *);
KEYWIRE_API int keywire_is_keyboard_halted(keywire *);
KEYWIRE_API int keywire_uses_xt_frames(keywire *);
KEYWIRE_API int keywire_is_closed(keywire *, const char *key);
/* Whether a key reads as down only because of the way that others are wired. */
KEYWIRE_API int keywire_is_ghost(keywire *, const char *key);
/* Works a switch at once, without pacing. */
KEYWIRE_API int keywire_set_contact(keywire *, const char *key, int closed);
/* Makes contacts chatter for up to 100 ms after each change. */
KEYWIRE_API int keywire_set_bounce(keywire *, int64_t nanos);
KEYWIRE_API int keywire_set_self_test_fails(keywire *, int fails);

KEYWIRE_API int keywire_temperature(keywire *, double *celsius);
KEYWIRE_API int keywire_set_temperature(keywire *, double celsius);
/* "watching", "alerted", "converting" or "sending". */
KEYWIRE_API const char *keywire_thermometer_state(keywire *);

/*
 * Faults on the cable of the "keyboard" or the "mouse". A line is "clock" or "data", and a
 * direction is "to-host" or "to-device".
 */
KEYWIRE_API int keywire_unplug(keywire *, const char *device);
KEYWIRE_API int keywire_plug_in(keywire *, const char *device);
KEYWIRE_API int keywire_is_plugged(keywire *, const char *device);
/* Shorts a line to the supply or to ground. */
KEYWIRE_API int keywire_stick(keywire *, const char *device, const char *line, int high);
/* Inverts data bit 0 to 7 in each of the next frames that go this way. */
KEYWIRE_API int keywire_flip_bit(keywire *, const char *device, const char *direction, int bit,
                                 int frames);
/* Drags the clock low for 4 ms in each of the next frames that go this way. */
KEYWIRE_API int keywire_stall(keywire *, const char *device, const char *direction, int frames);
/* Ends every short, flip and stall. */
KEYWIRE_API int keywire_mend(keywire *, const char *device);

/* Which of "keyboard behind-wedge mouse" this machine has. */
KEYWIRE_API int keywire_wires(keywire *, char *text, size_t capacity);
/*
 * The probe hears the present levels at once, and every change after that. It must not move time or
 * work the ports. It takes the place of any other, and either function may be NULL.
 */
KEYWIRE_API int keywire_attach_probe(
    keywire *, void (*lines)(void *user, int64_t time, const char *wire, int clock, int data),
    void (*irq)(void *user, int64_t time, int line, int raised), void *user);
KEYWIRE_API int keywire_detach_probe(keywire *);

/* The levels of a keyboard's two lines from a time on. */
typedef struct keywire_sample {
  int64_t time;
  int32_t clock, data;
} keywire_sample;
/* Unplugs the keyboard and plays a copy of up to a million samples in its place, from now. */
KEYWIRE_API int keywire_replay(keywire *, const keywire_sample *capture, size_t count);
KEYWIRE_API int keywire_is_replaying(keywire *);

/* ---- The Cambridge Z88 ----------------------------------------------------------------------- */

typedef struct keywire_z88 keywire_z88;

/*
 * The options are coma-rule=both-lines|any-line, and scan-routine, which takes the place of the CPU
 * and its ROM. What is not described below is as on a PC.
 */
KEYWIRE_API keywire_z88 *keywire_z88_new(const char *options);
KEYWIRE_API void keywire_z88_free(keywire_z88 *);

/* The CPU's clock. The host runs no instruction while it is stopped. */
KEYWIRE_API void keywire_z88_on_clock(keywire_z88 *, void (*)(void *user, int running), void *user);
KEYWIRE_API void keywire_z88_on_interrupt(keywire_z88 *, void (*)(void *user, int raised),
                                          void *user);
KEYWIRE_API void keywire_z88_on_display(keywire_z88 *, void (*)(void *user, int on), void *user);
/* Comes just before the clock's. The cause is a word such as "halt", "key" or "tick". */
KEYWIRE_API void keywire_z88_on_state_changed(
    keywire_z88 *, void (*)(void *user, const char *state, const char *cause), void *user);
/* The routine has read these keys, ghosts included. The result is a word such as "accepted". */
KEYWIRE_API void keywire_z88_on_scanned(keywire_z88 *,
                                        void (*)(void *user, uint64_t keys, const char *result),
                                        void *user);
/* The routine has accepted a press, which types this Unicode character, or 0. */
KEYWIRE_API void keywire_z88_on_keystroke(keywire_z88 *,
                                          void (*)(void *user, const char *key, int character),
                                          void *user);
KEYWIRE_API void keywire_z88_on_released(keywire_z88 *, void (*)(void *user, const char *key),
                                         void *user);
/* The legend of a scan's bit, which is 8 * (address line - 8) + data line. */
KEYWIRE_API const char *keywire_z88_key_at(int bit);

KEYWIRE_API int keywire_z88_advance_to(keywire_z88 *, int64_t nanos);
KEYWIRE_API int64_t keywire_z88_now(keywire_z88 *);
KEYWIRE_API int64_t keywire_z88_next_event_time(keywire_z88 *);
/* A port has 16 bits. The matrix is at 0xB2, with A15-A8 in the high byte; the clock at 0xD0. */
KEYWIRE_API int keywire_z88_read_port(keywire_z88 *, int port);
KEYWIRE_API void keywire_z88_write_port(keywire_z88 *, int port, int value);
/* Says that the CPU has executed HALT, which leaves its I register on A15-A8. */
KEYWIRE_API int keywire_z88_halt(keywire_z88 *, int register_i);
/* Starts the CPU's clock if it is stopped, as an NMI needs. */
KEYWIRE_API int keywire_z88_wake(keywire_z88 *);
/* The level of the interrupts that the host models and INT enables, such as the UART's. */
KEYWIRE_API int keywire_z88_set_host_interrupt(keywire_z88 *, int raised);
/* Opening the flap can interrupt, and the clock makes no tick until it closes. */
KEYWIRE_API int keywire_z88_set_flap_open(keywire_z88 *, int open);

/* A key is a PC's, or a legend of the Z88's, such as "Diamond". Callbacks give the legend. The
 * first two ignore a W3C code that the Z88 has no key for, so they can be given every key event. */
KEYWIRE_API int keywire_z88_key_down(keywire_z88 *, const char *key);
KEYWIRE_API int keywire_z88_key_up(keywire_z88 *, const char *key);
KEYWIRE_API int keywire_z88_release_all(keywire_z88 *);
KEYWIRE_API int keywire_z88_type(keywire_z88 *, const char *text);
KEYWIRE_API int keywire_z88_cancel_typing(keywire_z88 *);
KEYWIRE_API int keywire_z88_is_typing(keywire_z88 *);
KEYWIRE_API int keywire_z88_set_contact(keywire_z88 *, const char *key, int closed);
KEYWIRE_API int keywire_z88_is_closed(keywire_z88 *, const char *key);
KEYWIRE_API int keywire_z88_is_ghost(keywire_z88 *, const char *key);

/* A15-A8 as the last keyboard read or HALT left them; and D7-D0 as they would be with these. */
KEYWIRE_API int keywire_z88_address_lines(keywire_z88 *);
KEYWIRE_API int keywire_z88_data_lines(keywire_z88 *, int address_lines);
/* "awake", "snooze" or "coma". */
KEYWIRE_API const char *keywire_z88_cpu_state(keywire_z88 *);
KEYWIRE_API int keywire_z88_is_interrupt_raised(keywire_z88 *);
KEYWIRE_API int keywire_z88_is_display_on(keywire_z88 *);
/* The last 256 characters that the scanning routine has taken. */
KEYWIRE_API int keywire_z88_typed_text(keywire_z88 *, char *text, size_t capacity);

KEYWIRE_API int keywire_z88_save(keywire_z88 *, void *snapshot, size_t capacity);
KEYWIRE_API int keywire_z88_restore(keywire_z88 *, const void *snapshot, size_t size);
KEYWIRE_API int keywire_z88_power_cycle(keywire_z88 *);

#ifdef __cplusplus
}
#endif

#endif
