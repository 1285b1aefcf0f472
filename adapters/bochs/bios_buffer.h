#ifndef KEYWIRE_BOCHS_BIOS_BUFFER_H
#define KEYWIRE_BOCHS_BIOS_BUFFER_H

// Whether the guest takes its keys from a BIOS that has no room for more.
bool bios_buffer_is_full();

#endif
