/** What the C library and the npm package share as they run. Internal to Keywire. */
@NullMarked
package dev.keywire.bridge;

import org.jspecify.annotations.NullMarked;
