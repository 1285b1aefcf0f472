/** What runs on the JVM, to build the C library. */
@NullMarked
package dev.keywire.c.build;

import org.jspecify.annotations.NullMarked;
