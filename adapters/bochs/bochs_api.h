// Bochs's interface for devices, from the user's own copy of its source.
#ifndef KEYWIRE_BOCHS_API_H
#define KEYWIRE_BOCHS_API_H

#define BX_PLUGGABLE
#include <iodev/iodev.h>

#endif
