/** Keywire in the JPC emulator. Start at {@link dev.keywire.jpc.JpcKeyboard}. */
@NullMarked
package dev.keywire.jpc;

import org.jspecify.annotations.NullMarked;
