/** What TeaVM compiles into {@code core.js}, on which the package's own classes are built. */
@NullMarked
package dev.keywire.js;

import org.jspecify.annotations.NullMarked;
