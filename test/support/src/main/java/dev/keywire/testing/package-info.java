/** What the tests of every module share. */
@NullMarked
package dev.keywire.testing;

import org.jspecify.annotations.NullMarked;
