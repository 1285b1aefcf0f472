/** The Cambridge Z88's keyboard, as its emulators see it. Start at {@link dev.keywire.z88.Z88}. */
package dev.keywire.z88;
