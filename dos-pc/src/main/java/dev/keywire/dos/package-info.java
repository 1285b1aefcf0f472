/** A small PC that runs DOS programs. Start at {@link dev.keywire.dos.DosPc}. */
package dev.keywire.dos;
