#ifndef KEYWIRE_BOCHS_KEY_NAMES_H
#define KEYWIRE_BOCHS_KEY_NAMES_H

// Keywire's name for one of Bochs's BX_KEY_ numbers, or null if it is not one.
const char *key_name(unsigned bochs_key);

#endif
