#ifndef KEYWIRE_BOCHS_BUILD_CHECK_H
#define KEYWIRE_BOCHS_BUILD_CHECK_H

// Bochs's configure flags move its fields and virtual functions, and it checks nothing of a plugin.
// This compares what its symbol table shows with the config.h that the plugin was compiled with.
void stop_unless_built_for_this_bochs();

#endif
