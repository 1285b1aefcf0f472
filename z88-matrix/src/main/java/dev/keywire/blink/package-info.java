/** The Cambridge Z88's keys, and what its Blink gate array tells a host. */
package dev.keywire.blink;
