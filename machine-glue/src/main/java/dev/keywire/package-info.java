/** A PC's keyboard subsystem, for an emulator to plug in. Start at {@link dev.keywire.Keywire}. */
package dev.keywire;
