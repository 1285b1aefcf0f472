/**
 * What TeaVM compiles into the C library's core. {@code core.h} has the other side of each import
 * and export.
 */
@NullMarked
package dev.keywire.c;

import org.jspecify.annotations.NullMarked;
