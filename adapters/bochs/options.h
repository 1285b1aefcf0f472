#ifndef KEYWIRE_BOCHS_OPTIONS_H
#define KEYWIRE_BOCHS_OPTIONS_H

#include <keywire.h>

// Whether Bochs's "mouse: type=" puts its mouse on the 8042.
bool bochs_has_ps2_mouse();

// The parts that KEYWIRE_OPTIONS names, laid over those that suit Bochs. It fails as keywire_new.
keywire *new_keywire_from_options();

#endif
